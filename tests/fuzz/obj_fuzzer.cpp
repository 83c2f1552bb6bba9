#include "fuzz/fuzzing.h"
#include "io/obj/obj_reader.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    const std::string bytes(data, data + size);
    return buildOrRefuse([&](Progress& progress) { return readObj(bytes, fuzzedPath("a.obj"), progress); });
}
