#pragma once

#include <vector>

#include "scene/mesh.h"
#include "system/files.h"
#include "system/warnings.h"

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
