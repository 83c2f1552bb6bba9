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

// Snaps to the nearest visible corner within `reach` of `place`; or else to the nearest edge; or else to the point that
// shows there. `place` and `reach` are in half-heights of the picture. Edges are the model's creases and the outline of
// a section, and never those that the tree's cuts make.
std::optional<Snap> snapToModel(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach);

// Returns a measurement's two ends. An end on an edge or a face slides along it to make the line perpendicular, if it
// nearly is; otherwise that end is snapped to nothing. In an orthographic view, depth does not count.
std::array<Snap, 2> squaredUp(const Snap& first, const Snap& second, const Camera& camera);

}  // namespace bspwalk
