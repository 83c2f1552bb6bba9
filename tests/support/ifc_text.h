#pragma once

#include <string>
#include <string_view>

namespace bspwalk {

// A whole IFC4 file in metres and degrees, round `entities`. It has these already: #1 the origin, #2 its axes, #3 the
// context, #4 to #6 the directions x, y and z, #7 a placement at the origin, and #8 the unit of length.
std::string ifcFileOf(std::string_view entities);

// The entities of a wall, #90, whose body is `items`, such as "#20,#21".
std::string ifcWallOf(std::string_view items);

}  // namespace bspwalk
