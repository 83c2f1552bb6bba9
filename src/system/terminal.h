#pragma once

#include <string_view>

namespace bspwalk {

// On standard error, unless it is empty.
void printWarning(std::string_view warning);

// Nothing fails for want of someone to read standard error.
void printToErrors(std::string_view text);

// A closed standard stream would have its number taken by the next file that is opened, and so write into that.
void guardStandardStreams();

}  // namespace bspwalk
