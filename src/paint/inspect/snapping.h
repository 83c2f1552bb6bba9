#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

// A point to measure from.
struct Snap {
    enum class To { Nothing, Corner, Edge, Face };

    Vec3 point;
    To to;
    Vec3 direction{0};  // along the edge, or the face's normal
};

// The nearest corner that is seen within `reach` of a place in the picture; or else the nearest edge; or else the point
// that shows there. Both are in half-heights of the picture. Edges are the model's creases and the outline of what a
// section cuts, and never those that the tree's cuts make.
std::optional<Snap> snapToModel(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach);

// The two ends of a measurement. One on an edge or a face slides along it until the line is square to it, if it nearly
// is; if not, it is snapped to nothing. With no perspective, depth does not count.
std::array<Snap, 2> squaredUp(const Snap& first, const Snap& second, const Camera& camera);

}  // namespace bspwalk
