#pragma once

#include <string>

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"

namespace bspwalk {

// Reads the bytes of the DXF file at `path`, text or binary: the faces of its model space that show, with every block
// inserted. It reads no other file. Throws Failure with the file, the place and the cause.
Mesh readDxf(std::string bytes, const Path& path, Progress& progress, const FileScope& scope = {});

}  // namespace bspwalk
