#pragma once

#include <span>
#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Writes an OBJ, with Y up unless the mesh says otherwise. Its materials go to a .mtl of the same name beside it, and
// its textures to PNG files named after that. All appear together, or none does. Throws Failure if one of them would
// replace one of `inputs`; or, unless `overwrites` is set, a file that is not just as an earlier export left it, which
// some model may need.
void writeObj(const Path& path, const Mesh& mesh, std::span<const Path> inputs = {}, bool overwrites = false);

}  // namespace bspwalk
