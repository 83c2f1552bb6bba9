#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <array>
#include "geometry/plane.h"

namespace bspwalk {

// A polygon's corner, with a label for the edge that starts there. Labels survive splitting.
struct LabelledCorner {
    static constexpr uint32_t kOnCut = UINT32_MAX;  // the label of an edge that a cut made

    Vec3 point;
    uint32_t edge;
};

// Splits a convex polygon that spans the plane into exactly two, which share one new edge labelled kOnCut and
// together keep its area. `front` and `back` are overwritten.
void splitPolygon(std::span<const LabelledCorner> corners, const Plane& plane, double tolerance,
                  std::vector<LabelledCorner>& front, std::vector<LabelledCorner>& back);
// Splits a polygon as splitPolygon() does, but without labels. Returns the front, and then the back.
std::array<std::vector<Vec3>, 2> splitInTwo(std::span<const Vec3> corners, const Plane& plane, double tolerance);

}  // namespace bspwalk
