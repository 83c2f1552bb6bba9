#pragma once

#include <string_view>

namespace bspwalk {

// An OBJ has no way to state its vertical or its unit, so those that we export begin with these comments.
constexpr std::string_view kYUpComment = "# Written by bspwalk; Y is up.\n";
constexpr std::string_view kZUpComment = "# Written by bspwalk; Z is up.\n";
// This is the second line, if the unit is known. The number follows it.
constexpr std::string_view kUnitComment = "# Metres to a unit: ";

}  // namespace bspwalk
