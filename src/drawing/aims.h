#pragma once

#include "building/north.h"
#include "building/storeys.h"
#include "drawing/drawing_request.h"

// Where drawings are cut and seen from, which the window's views of them share. All is in scene coordinates.
namespace bspwalk {

// The building's axis that runs across a plan.
Vec3 planRightOf(const Scene& scene);
// Outward from the side of the building that faces most nearly that way.
Vec3 towardSide(const Scene& scene, const Vec3& north, Compass side);

// Through the windows, and above the furniture. A storey that is only a name for the roof is cut above it.
double heightOfPlan(std::span<const Level> levels, size_t level, double metresToAUnit);

}  // namespace bspwalk
