#pragma once

#include "building/north.h"
#include "building/storeys.h"
#include "drawing/drawing_request.h"

// Where drawings are cut and seen from, which the window's views of them share. All is in scene coordinates.
namespace bspwalk {

// The building's axis that runs across a plan.
Vec3 planRightOf(const Scene& scene);
// Returns the outward direction of the building's side that faces most nearly toward that compass point.
Vec3 towardSide(const Scene& scene, const Vec3& north, Compass side);

// Returns the height of a plan's cut: through the windows, above the furniture, or above a storey that is a roof.
double heightOfPlan(std::span<const Level> levels, size_t level, double metresToAUnit);

}  // namespace bspwalk
