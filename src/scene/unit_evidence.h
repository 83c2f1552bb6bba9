#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The unit that the mesh states, unless that makes the building absurd, which adds a warning; or else the one that its
// rooms, doors, stairs and storeys show. It needs the scene's faces, its vertical and its building.
Unit findUnit(const Scene& scene, Mesh& mesh);

// From a building's size alone, which decides only if no other unit gives a size that buildings have.
Unit unitBySize(const Vec3& size, UpAxis up);

}  // namespace bspwalk
