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

// Settles an edit to a plan that was already settled. Every number is taken as exact, so nothing else moves. Movers
// that were cut short continue as far as they now can.
SettledChange settleChange(Plan& plan, Progress& progress);

}  // namespace bspwalk
