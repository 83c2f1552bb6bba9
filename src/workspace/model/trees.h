#pragma once

#include "workspace/actions.h"

// Which trees a model has: the one on screen, the one beside it, and those being compared. Actions only say what is
// wanted; updateTrees() starts and collects the jobs that make it so.

namespace bspwalk {

std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state);
// For a tree of given planes, how much was left to the fallback; else empty.
std::string misfitOf(const BuiltTree& built);
// Of two trees side by side, so that the other can be inspected. Each stays on its side.
void makeOtherHalfTheMain(WorkspaceState& state, ModelDocument& model);
void stepAlgorithm(WorkspaceState& state, int step);
void apply(WorkspaceState& state, const ChooseAlgorithm& action);
void apply(WorkspaceState& state, const SetBuildOptions& action);
void apply(WorkspaceState& state, Document& document, const ChooseSplit& action);

void updateTrees(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
