#pragma once

#include <span>

#include "bsp/algorithms/algorithms.h"
#include "bsp/explanation.h"
#include "plan/plan_tree.h"

namespace bspwalk {

// Returns the names of the algorithms for plans. The first is the default, and the one that is kinetic.
std::span<const std::string_view> planAlgorithms();
inline const Algorithm& kineticAlgorithm() { return findAlgorithm(planAlgorithms().front()); }

// The plan must be settled. With options.given, the algorithm may also be givenAlgorithm()'s name.
// Throws Failure for an algorithm that is not for plans, or past options.maxSize.
PlanTree buildPlanTree(const Plan& plan, double time, std::string_view algorithm, const BuildOptions& options,
                       Progress& progress);

// Explains a node of the tree that buildPlanTree() gives, with its lines as vertical planes and its pieces as walls.
Explanation explainPlanNode(const Plan& plan, double time, std::string_view algorithm, const BuildOptions& options,
                            uint32_t node, Progress& progress);

}  // namespace bspwalk
