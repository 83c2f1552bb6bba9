#include <fstream>

#include "fuzz/fuzzing.h"
#include "io/obj/obj_reader.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    const std::string bytes(data, data + size);
    std::ofstream(fuzzedPath("a.mtl"), std::ios::binary) << bytes;
    const char* const square =
        "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 3 2 4\n";
    return buildOrRefuse([&](Progress& progress) { return readObj(square, fuzzedPath("a.obj"), progress); });
}
