#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The unit that the mesh states, unless that makes the building absurd, which adds a warning; or else the one that its
// rooms, doors, stairs and storeys show. It needs the scene's faces, its vertical and its building.
Unit findUnit(const Scene& scene, Mesh& mesh);

// Guesses the unit from a building's size alone. It counts as known only if no other unit gives a plausible size.
Unit unitBySize(const Vec3& size, UpAxis up);

}  // namespace bspwalk
