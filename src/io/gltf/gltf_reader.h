#pragma once

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Reads the bytes of the glTF 2 or GLB file at `path`: its default scene at rest, with every instance placed.
// Throws Failure with the file and the cause.
Mesh readGltf(std::string bytes, const Path& path, Progress& progress, const FileScope& scope = {});

}  // namespace bspwalk
