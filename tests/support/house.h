#pragma once

#include <string>

namespace bspwalk {

// An IFC of two storeys, "Ground" at 0 and "Attic" at 3, on a plan of 8 by 5. Each has a slab, a wall and a room:
// "Küche" and "Loft". The upper slab is a roof by its predefined type alone.
std::string ifcOfAHouse();

}  // namespace bspwalk
