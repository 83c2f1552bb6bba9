#pragma once

#include <cstdint>
#include <string_view>

namespace bspwalk {

struct DracoCounts {
    uint32_t triangles = 0;
    uint32_t vertices = 0;
};

// Returns the counts in a Draco mesh's header, or zeros if it is unreadable. The decoder allocates for these counts
// before it checks them, and they need not agree with a glTF file's accessors.
DracoCounts readDracoCounts(std::string_view bytes);

}  // namespace bspwalk
