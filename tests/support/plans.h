#pragma once

#include <string>

#include "plan/plan_tree.h"

namespace bspwalk {

// Settles the plan, and returns the messages, a line each.
std::string settled(Plan& plan);

// As for the tree of a scene.
std::string faultOf(const Plan& plan, double time, const PlanTree& tree);

// Everything on a small grid of whole numbers and whole seconds: walls that are axis-parallel, collinear, doubled and
// meeting at corners; doors hinged on them, lying flat on them and sliding along them; and many keys at once.
Plan degeneratePlan(uint64_t seed);

}  // namespace bspwalk
