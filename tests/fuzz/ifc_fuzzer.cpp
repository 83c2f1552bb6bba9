#include <cstdlib>

#include "fuzz/fuzzing.h"
#include "io/ifc/ifc_reader.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace bspwalk;
    unsetenv("PATH");  // so that IfcConvert is not found
    const std::string bytes(data, data + size);
    return buildOrRefuse([&](Progress& progress) { return readIfc(bytes, fuzzedPath("a.ifc"), progress); });
}
