#pragma once

#include <span>
#include <string>
#include <string_view>

// These functions format names from a file for use in a message.
namespace bspwalk {

// Returns the name in quotes, without control characters, and truncated if it is long.
std::string inQuotes(std::string_view name);

// Joins the entries with commas. A long list gives its first few dozen, and a count of the rest.
std::string listed(std::span<const std::string> entries);

}  // namespace bspwalk
