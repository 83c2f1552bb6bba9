#pragma once

#include <vector>

#include "io/system/files.h"
#include "io/system/warnings.h"
#include "scene/mesh.h"

namespace bspwalk {

// A material whose images are still only names.
struct MtlEntry {
    Material material;
    std::string colourMap;
    std::string opacityMap;
    Path library;
};

// Reads the text of the library at `path`. A statement that makes no sense is a warning.
std::vector<MtlEntry> parseMtl(std::string_view text, const Path& path, Warnings& warnings);

}  // namespace bspwalk
