#pragma once

#include <string_view>

namespace bspwalk {

// On standard error, unless it is empty.
void printWarning(std::string_view warning);

}  // namespace bspwalk
