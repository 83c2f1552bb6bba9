#pragma once

#include <string>
#include <vector>

#include "base/progress.h"
#include "plan/plan.h"

namespace bspwalk {

constexpr size_t kMaxSegments = 500'000;

// Rewrites a plan so that no two segments ever cross, which every tree of it needs, and returns what it did.
//
// Segments that cross only by the rounding of their numbers are made to touch.
// A mover that would cross another segment ends just short of it. One that crosses from the start cannot, and becomes
// a wall. Either keeps the flight that it was meant to have. Of two walls that cross, one is split; the new piece goes
// last, so that segments keep their numbers. Throws Failure, naming the segment, if one ever has no length.
std::vector<std::string> settle(Plan& plan, Progress& progress);
struct SettledChange {
    std::vector<std::string> messages;
    std::vector<size_t> stopped;  // the movers that now end sooner than they did
};

// The same, for a change to a plan that was settled: it takes every number as exact, and so moves nothing else. Movers
// that were cut short fly on as far as they now can.
SettledChange settleChange(Plan& plan, Progress& progress);

}  // namespace bspwalk
