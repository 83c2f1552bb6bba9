#pragma once

#include "workspace/actions.h"

// The table of algorithms, and sweeps over seeds, parameters and sizes.

namespace bspwalk {

// Returns the algorithms for models, the given trees, and the optimum if the open model has few enough faces.
std::vector<Contender> contendersOf(const WorkspaceState& state);

void stopComparing(Comparison& comparison);
void skipComparing(Comparison& comparison);
// Returns the first contender that has no row for the present options, or null if the table is complete.
const Contender* nextToCompare(const Comparison& comparison);
// Gives a row for each algorithm that has been tried, under the names that 'bspwalk compare' uses.
std::string csvOf(const Comparison& comparison);
void updateComparison(WorkspaceState& state, ModelDocument& model);

void apply(WorkspaceState& state, ModelDocument& model, const RunSweep& action);
void updateSweep(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
