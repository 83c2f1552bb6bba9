#pragma once

#include <algorithm>
#include <span>

#include "plan/settle.h"

namespace bspwalk {

// Rooms on a grid, in metres, with about `count` segments, of which up to `movers` are swinging or sliding doors.
Plan makeFloorPlan(size_t count, size_t movers, uint64_t seed);

// Exactly `count` scattered segments, of which `movers` travel along lanes between the others, turning as they go.
Plan makeCrowd(size_t count, size_t movers, uint64_t seed);

struct PlanGenerator {
    const char* name;
    const char* description;
    Plan (*make)(size_t count, size_t movers, uint64_t seed);
};

std::span<const PlanGenerator> planGenerators();

constexpr size_t kDefaultPlanCount = 200;
constexpr size_t kMaxPlanCount = kMaxSegments / 2;  // a count is only about the number of segments

inline size_t defaultMovers(size_t count) { return std::clamp<size_t>(count / 10, 1, 50); }

// The demo building's ground floor, with swinging, sliding and revolving doors.
Plan makeDemoPlan();

// Four walls, 12 by 8 metres, to start a plan from.
Plan makeEmptyRoom();

}  // namespace bspwalk
