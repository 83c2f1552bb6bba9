#pragma once

#include <string>
#include <string_view>

namespace bspwalk {

// What EXT_meshopt_compression says of a buffer view.
struct MeshoptView {
    int buffer = -1;
    size_t offset = 0;
    size_t length = 0;
    size_t stride = 0;
    size_t count = 0;
    std::string mode;
    std::string filter;
};

// Throws Failure with the cause alone.
std::string decodeMeshopt(const MeshoptView& view, std::string_view packed);

}  // namespace bspwalk
