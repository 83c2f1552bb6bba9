#pragma once

#include <string_view>

namespace bspwalk {

// Prints a warning on standard error, unless the warning is empty.
void printWarning(std::string_view warning);

// Prints on standard error, and ignores a failure to write there.
void printToErrors(std::string_view text);

// A closed standard stream would have its number taken by the next file that is opened, and so write into that.
void guardStandardStreams();

}  // namespace bspwalk
