#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/vector.h"

namespace bspwalk {

// A stretch of the edge that starts at `corner`, as shares of its length.
struct EdgeSpan {
    uint32_t corner;
    float from;
    float to;
};

// Part of a region's boundary, with the region on its left.
struct OutlineEdge {
    Vec2 from;
    Vec2 to;
    bool marked;
};

// Anticlockwise trapezoids and triangles, their corners one after another.
struct Tiling {
    std::vector<uint32_t> sizes;
    std::vector<Vec2> corners;
    std::vector<EdgeSpan> marks;  // where their edges run along marked ones, in the order of `corners`
    double area = 0;
};

// Tiles a region, holes and all, cutting parallel to whichever axis gives fewer tiles. Coordinates within `tolerance`
// count as equal. The result is empty if the outline bounds no plain region or would take more than linear time.
Tiling tileWithTrapezoids(std::span<const OutlineEdge> outline, double tolerance);

}  // namespace bspwalk
