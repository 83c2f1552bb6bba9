#pragma once

#include "workspace/actions.h"

// Which trees a model has: the one on screen, the one beside it, and those being compared. Actions only say what is
// wanted; updateTrees() starts and collects the jobs that make it so.

namespace bspwalk {

std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state);
// Returns how much of a tree of given planes was left to the fallback, or empty text for any other tree.
std::string misfitOf(const BuiltTree& built);
// Makes a split view's other tree the main one, so that it can be inspected. Each tree stays on its side.
void makeOtherHalfTheMain(WorkspaceState& state, ModelDocument& model);
// Returns what is beside the document's own tree.
SplitContent besideOf(const WorkspaceState& state);
// Two trees paint the same picture, so this also outlines the fragments if nothing else would tell them apart.
void toggleSideBySide(WorkspaceState& state);

void stepAlgorithm(WorkspaceState& state, int step);
void apply(WorkspaceState& state, const ChooseAlgorithm& action);
void apply(WorkspaceState& state, const SetBuildOptions& action);
void apply(WorkspaceState& state, Document& document, const ChooseSplit& action);

void updateTrees(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
