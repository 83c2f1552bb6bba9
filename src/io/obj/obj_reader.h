#pragma once

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Reads the bytes of the OBJ file at `path`, and its materials from beside it.
// Throws Failure with the file, the line and the cause.
Mesh readObj(std::string bytes, const Path& path, Progress& progress, const FileScope& scope = {});

}  // namespace bspwalk
