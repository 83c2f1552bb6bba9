#pragma once

#include "bsp/explanation.h"
#include "plan/plan_tree.h"

namespace bspwalk {

// The kinetic tree has no splitter to ask: a cell is cut by its segment of highest priority. `tree` is its snapshot.
Explanation explainKineticNode(const Plan& plan, double time, const PlanTree& tree, uint32_t node);

}  // namespace bspwalk
