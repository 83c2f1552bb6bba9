#pragma once

#include <optional>

#include "bsp/segment_partition.h"
#include "system/files.h"

namespace bspwalk {

// The "bspwalk-segments" format of docs/formats.md; nothing if the file says that it is of another.
// Throws Failure with the file, the segment and the cause.
std::optional<std::vector<AxisSegment>> loadSegments(const Path& path);

}  // namespace bspwalk
