#pragma once

#include <map>

#include "base/progress.h"
#include "io/system/files.h"
#include "scene/mesh.h"

namespace bspwalk {

// Reads the bytes of the IFC or IFCZIP file at `path` through IfcOpenShell's IfcConvert, found on PATH. The result is
// in the IFC's own Z-up coordinates, in metres, without spaces and openings, and is cached by content.
// Throws Failure with the file and the cause.
Mesh readIfc(std::string bytes, const Path& path, Progress& progress);

}  // namespace bspwalk
