#pragma once

#include <map>

#include "io/files.h"
#include "scene/mesh.h"
#include "scene/progress.h"

namespace bspwalk {

// Reads the bytes of the IFC or IFCZIP file at `path` through IfcOpenShell's IfcConvert, found on PATH. The result is
// in the IFC's own Z-up coordinates, in metres, without spaces and openings, and is cached by content.
// Throws Failure with the file and the cause.
Mesh readIfc(std::string bytes, const Path& path, Progress& progress);

// For each GlobalId among `wanted`, its element's type and name, such as "IFCWALL: North wall".
void describeIfcElements(std::string_view step, std::map<std::string, std::string, std::less<>>& wanted);

}  // namespace bspwalk
