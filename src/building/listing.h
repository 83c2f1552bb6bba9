#pragma once

#include <span>
#include <string>
#include <string_view>

// A file's names, as they appear in a message.
namespace bspwalk {

// Cut short if it is long, and with no control characters.
std::string inQuotes(std::string_view name);

// Parted by commas; of a long list, the first few dozen and a count of the rest.
std::string listed(std::span<const std::string> entries);

}  // namespace bspwalk
