#pragma once

#include "workspace/actions.h"

// The table of algorithms, and sweeps over seeds, parameters and sizes.

namespace bspwalk {

// Returns the algorithms for models, with givenAlgorithm() too if `options` has given planes.
std::vector<const Algorithm*> algorithmsFor(const BuildOptions& options);

void stopComparing(Comparison& comparison);
void skipComparing(Comparison& comparison);
bool isComplete(const Comparison& comparison);
void updateComparison(WorkspaceState& state, ModelDocument& model);

void apply(WorkspaceState& state, ModelDocument& model, const RunSweep& action);
// Stops a sweep, and keeps the rows that it has made so far.
void stopSweep(SweepState& sweep);
void updateSweep(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
