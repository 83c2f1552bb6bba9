// What rewrites a file for Assimp. The input's start tells its format.

#include "base/failure.h"
#include "io/assimp/exact_places.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    const std::string bytes(data, data + size);
    const char* extension = bytes.starts_with("solid") ? ".stl" : (bytes.starts_with("ply") ? ".ply" : ".fbx");
    try {
        ExactPlaces places;
        withTokens(bytes, bytes.starts_with('<') ? ".dae" : extension, places);
    } catch (const Failure&) {
        return 0;
    }
    return 0;
}
