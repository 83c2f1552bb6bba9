#pragma once

#include <memory>

#include "bsp/tree.h"
#include "cli/options.h"
#include "io/system/files.h"
#include "plan/plan_tree.h"

// What several commands do alike.
namespace bspwalk {

// Throws before any work is done if the output, if any, cannot be written or is the input.
void checkOutput(const Options& options);

const Algorithm& chosenAlgorithm(const Options& options);

// Loads the input and prints its warnings.
std::shared_ptr<const Scene> loadInput(const Options& options);
Plan loadPlanInput(const Options& options);

std::shared_ptr<const Tree> buildModelInput(const Options& options);
// A plan is raised into walls.
std::shared_ptr<const Tree> buildInput(const Options& options);
PlanTree buildPlanInput(const Plan& plan, const Options& options);

}  // namespace bspwalk
