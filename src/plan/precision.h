#pragma once

#include <vector>

#include "plan/plan.h"

namespace bspwalk {

// Returns how far rounding may have moved each segment's ends, judged by its numbers: so many decimals, so many
// significant digits, or single precision. Numbers too coarse to have come of rounding, such as the whole ones of a
// typed plan, are taken as no worse than the plan's others.
std::vector<double> roundingErrorsOf(const Plan& plan);

}  // namespace bspwalk
