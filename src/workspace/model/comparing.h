#pragma once

#include "workspace/actions.h"

// The table of algorithms, and sweeps over seeds, parameters and sizes.

namespace bspwalk {

// Those for models, with the given planes' if there are any.
std::vector<const Algorithm*> algorithmsFor(const BuildOptions& options);

void stopComparing(Comparison& comparison);
void skipComparing(Comparison& comparison);
bool isComplete(const Comparison& comparison);
void updateComparison(WorkspaceState& state, ModelDocument& model);

void apply(WorkspaceState& state, ModelDocument& model, const RunSweep& action);
// Keeps the rows so far.
void stopSweep(SweepState& sweep);
void updateSweep(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
