#pragma once

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Reads the bytes of the FBX, DAE, 3DS, STL or PLY file at `path` with Assimp, in a process of its own. The result
// is in the file's own coordinates. Throws Failure with the file and the cause.
Mesh readWithAssimp(std::string bytes, const Path& path, Progress& progress, const FileScope& scope);

}  // namespace bspwalk
