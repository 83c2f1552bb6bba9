#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/progress.h"
#include "scene/mesh.h"

namespace bspwalk {

struct Conversion {
    Mesh mesh;                            // which may have no faces
    std::vector<std::string> complaints;  // IfcConvert's errors; it can lose elements and still report success
};

// Gives the shapes of the elements with these GlobalIds, or of all if there are none, from IfcConvert or from the cache
// of what it made before. Objects are named by their GlobalIds, and come in any order. Throws Failure with the cause
// alone.
Conversion convertIfcElements(std::string_view step, std::span<const std::string> ids, Progress& progress);

bool hasIfcConverter();

}  // namespace bspwalk
