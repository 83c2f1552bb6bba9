#include "io/system/terminal.h"

#include <fmt/core.h>

namespace bspwalk {

void printWarning(std::string_view warning) {
    if (!warning.empty()) fmt::print(stderr, "bspwalk: warning: {}\n", warning);
}

}  // namespace bspwalk
