#pragma once

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Writes a GLB with a node for each object, and embedded textures. Polygons must be convex and grouped by object. The
// mesh must state its unit. glTF has metres, Y up and single precision, so a root node scales the mesh, turns a Z-up
// one, and holds its distance from the origin.
void writeGlb(const Path& path, const Mesh& mesh);

}  // namespace bspwalk
