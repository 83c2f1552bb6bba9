#pragma once

#include "workspace/actions.h"

// Which trees a model has: the one on screen, the one beside it, and those being compared. Actions only say what is
// wanted; updateTrees() starts and collects the jobs that make it so.

namespace bspwalk {

std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state);
void stepAlgorithm(WorkspaceState& state, int step);
void apply(WorkspaceState& state, const ChooseAlgorithm& action);
void apply(WorkspaceState& state, const SetBuildOptions& action);
void apply(WorkspaceState& state, Document& document, const ChooseSplit& action);

void stopComparing(Comparison& comparison);
// Gives up on the algorithm now being built, and goes on to the next.
void skipComparing(Comparison& comparison);
bool isComplete(const Comparison& comparison);

void updateTrees(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
