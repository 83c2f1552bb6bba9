#include "fuzz/fuzzing.h"
#include "io/dxf/dxf_reader.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    const std::string bytes(data, data + size);
    return buildOrRefuse([&](Progress& progress) { return readDxf(bytes, fuzzedPath("a.dxf"), progress); });
}
