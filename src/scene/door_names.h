#pragma once

#include <string_view>

namespace bspwalk {

// Returns whether a name means a door, in one of a few languages. Doors of cabinets and the like do not count.
bool namesADoor(std::string_view name);

}  // namespace bspwalk
