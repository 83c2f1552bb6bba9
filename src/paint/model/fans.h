#pragma once

#include "paint/model/paint_model.h"

namespace bspwalk {

// Fills in the model's fans and their vertices, one fan for each of the tree's fragments.
void addFans(const Tree& tree, PaintModel& model, Progress& progress);

struct FanRectangle {
    std::array<Vec3, 4> corners;
    std::array<Vec3, 2> axes;       // unit directions of its first and second edges, which may have no length
    std::array<EdgeKind, 4> edges;  // from each corner to the next
};

// Rewrites one fan of a model that has four vertices for each, and no texture.
void setRectangle(PaintModel& model, uint32_t fan, const FanRectangle& rectangle, const Material& material);

}  // namespace bspwalk
