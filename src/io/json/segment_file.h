#pragma once

#include <optional>

#include "bsp/segment_partition.h"
#include "system/files.h"

namespace bspwalk {

// Reads the "bspwalk-segments" format of docs/formats.md, or returns nothing if the file names another format. Throws
// Failure with the file, the segment and the cause.
std::optional<std::vector<AxisSegment>> loadSegments(const Path& path);

}  // namespace bspwalk
