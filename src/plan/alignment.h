#pragma once

#include <span>

#include "base/progress.h"
#include "plan/plan.h"

namespace bspwalk {

// Puts on one line the segments that lie along each other to within their rounding errors, at whichever keys they do;
// and puts on a wall the hinges that are that near it. Ends that were at one point stay together where they can.
void alignSegments(Plan& plan, std::span<const double> errors, Progress& progress);

}  // namespace bspwalk
