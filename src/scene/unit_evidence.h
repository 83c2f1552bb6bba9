#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The unit that the mesh states, unless that makes the building absurd, which adds a warning; or else the one that its
// rooms, doors, stairs and storeys show. It needs the scene's faces, its vertical and its building.
Unit findUnit(const Scene& scene, Mesh& mesh);

// Returns the unit of a plan that is this large, with its height along z. That is known only if one unit alone gives
// the size of a building, and the plan states a height which is then a room's.
Unit unitOfPlan(const Vec3& size, bool statesHeight);

}  // namespace bspwalk
