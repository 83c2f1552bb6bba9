#pragma once

#include "scene/scene.h"

// What a mesh with a `doubtedFile` says of itself, held against its shape. Each adds a warning where it does not
// believe it.
namespace bspwalk {

// No building is lower than a door.
constexpr double kLowestInCentimetres = 220;
constexpr double kLowestInMillimetres = 10 * kLowestInCentimetres;
constexpr double kTallestInMetres = 900;

// Needs the scene's surfaces.
UpAxis believedVertical(const Scene& scene, Mesh& mesh);
// Needs its building too. Clears `inMetres`, so that the unit is guessed as for a format that has none.
void checkUnit(const Scene& scene, Mesh& mesh);

}  // namespace bspwalk
