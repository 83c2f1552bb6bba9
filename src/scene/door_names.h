#pragma once

#include <string_view>

namespace bspwalk {

// In one of a few languages; and not that of a cabinet or the like.
bool namesADoor(std::string_view name);

}  // namespace bspwalk
