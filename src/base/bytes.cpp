#include "base/memory.h"

namespace bspwalk {

std::string describeBytes(size_t bytes) {
    const size_t mebibytes = bytes >> 20U;
    if (mebibytes < 1024) return std::to_string(mebibytes) + " MiB";
    return std::to_string(mebibytes / 1024) + "." + std::to_string(mebibytes % 1024 * 10 / 1024) + " GiB";
}

}  // namespace bspwalk
