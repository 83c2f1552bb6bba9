#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Where someone who comes on foot from outside starts: on the ground, and facing something a few steps away.
struct Arrival {
    Vec3 feet;
    Vec3 heading;  // level, and of unit length
};

// It is before the outer door nearest to the camera or, with none, before the nearest wall. `floor` is the ground's
// height, and `eyeHeight` is in the model's units.
Arrival arrivalAt(const Document& document, std::span<const Door> doors, double floor, double eyeHeight);

}  // namespace bspwalk
