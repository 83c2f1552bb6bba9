#pragma once

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Each reads the bytes of the IFC file at `path`. The result is in the IFC's own Z-up coordinates, in metres, without
// spaces and openings. Throws Failure with the file and the cause.

// An element that uses an entity which we do not read goes to IfcOpenShell's IfcConvert, if that is on PATH.
Mesh readIfc(std::string bytes, const Path& path, Progress& progress, const FileScope& scope = {});
// This reader takes every shape from IfcConvert.
Mesh readIfcByConverter(std::string bytes, const Path& path, Progress& progress, const FileScope& scope = {});

}  // namespace bspwalk
