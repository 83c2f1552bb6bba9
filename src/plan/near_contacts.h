#pragma once

#include "base/progress.h"
#include "plan/plan.h"

namespace bspwalk {

// Segments that were meant to touch may cross once their numbers are rounded. This makes them touch again, moving ends
// by about as much as rounding may have. A plan in which nothing crosses is left as it is.
// Returns the farthest that any end was moved. No segment may be without length.
double snapNearContacts(Plan& plan, Progress& progress);

}  // namespace bspwalk
