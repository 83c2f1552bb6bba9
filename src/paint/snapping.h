#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

struct Snap {
    Vec3 point;
    bool isCorner;
};

// The model's nearest visible corner within `reach` of a place in the picture, or else the point that shows there.
// Both are in half-heights of the picture. The ends of cuts are not the model's corners, and are never taken.
std::optional<Snap> snapToModel(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach);

}  // namespace bspwalk
