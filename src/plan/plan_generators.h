#pragma once

#include "plan/plan.h"

namespace bspwalk {

// Rooms on a grid, in metres, with about `count` segments, of which up to `movers` are swinging or sliding doors.
Plan makeFloorPlan(size_t count, size_t movers, uint64_t seed);

// Exactly `count` scattered segments, of which `movers` travel along lanes between the others, turning as they go.
Plan makeCrowd(size_t count, size_t movers, uint64_t seed);

// The demo building's ground floor, with swinging, sliding and revolving doors.
Plan makeDemoPlan();

}  // namespace bspwalk
