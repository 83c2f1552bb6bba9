#pragma once

#include <span>
#include <vector>

#include "bsp/cut_kind.h"

namespace bspwalk {

// The ends of a box along one axis.
struct Extent {
    double low;
    double high;
};

// A step of the first stage of de Berg's Linear Size Binary Space Partitions for Uncluttered Scenes, in any dimension.
// It takes one cut for each axis.
struct CubeSplit {
    struct Along {
        double coordinate;
        bool pointsAreAbove;  // for a kd split; its other side is cut no further
    };
    CutKind kind;  // Octree or Kd
    std::vector<Along> axes;

    bool goesOn(size_t axis, bool above) const { return kind == CutKind::Octree || axes[axis].pointsAreAbove == above; }
};

// Halves the cube if that parts the points strictly inside it, which `around` bounds. Otherwise it shrinks the cube
// toward the corner that they are nearest, until it meets one.
CubeSplit splitCube(std::span<const Extent> cube, std::span<const Extent> around, double tolerance);

}  // namespace bspwalk
