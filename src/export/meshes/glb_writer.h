#pragma once

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// One node for each object, with its textures inside. The polygons must be convex, and those of an object together.
// The mesh must state its unit. glTF has metres, Y up and single precision, so a root node scales the mesh, turns a
// Z-up one, and holds its distance from the origin.
void writeGlb(const Path& path, const Mesh& mesh);

}  // namespace bspwalk
