#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/progress.h"
#include "scene/mesh.h"

namespace bspwalk {

// The shapes of an IFC file's text, from IfcConvert or from the cache of what it made before. Objects are named by
// their GlobalIds, and come in any order. Throws Failure with the cause alone.
// Released; the program itself converts only some elements.
Mesh convertIfc(std::string_view step, Progress& progress);

struct Conversion {
    Mesh mesh;                            // which may have no faces
    std::vector<std::string> complaints;  // its errors, in order; it loses elements and still reports success
};

// The same, of only the elements with these GlobalIds; or of all, if there are none.
Conversion convertIfcElements(std::string_view step, std::span<const std::string> ids, Progress& progress);

bool hasIfcConverter();

}  // namespace bspwalk
