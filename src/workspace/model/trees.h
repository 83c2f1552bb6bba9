#pragma once

#include "workspace/actions.h"

// Which trees a model has: the one on screen, the one beside it, and those being compared. Actions only say what is
// wanted; updateTrees() starts and collects the jobs that make it so.

namespace bspwalk {

std::vector<Contender> contendersOnOffer(const WorkspaceState& state);
// Of several given trees, this has only the one that was last chosen.
std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state);
// Adds a tree to those on offer, in place of any from the same file, or any other that was made by hand.
void offerTree(WorkspaceState& state, const std::shared_ptr<const GivenCuts>& given);
// Lets all kinds of cut show if the filter would leave the tree on screen with none.
void dropStaleFilter(WorkspaceState& state);
// Takes the marks off the splits that the last change of algorithm made and removed, once they have had their time.
void fadeChanges(WorkspaceState& state, ModelDocument& model, double seconds);
// Returns how much of a tree of given planes was left to the fallback, or empty text for any other tree.
std::string misfitOf(const BuiltTree& built);
// Makes a split view's other tree the main one, so that it can be inspected. Each tree stays on its side.
void makeOtherHalfTheMain(WorkspaceState& state, ModelDocument& model);
// Returns what is beside the document's own tree.
SplitContent besideOf(const WorkspaceState& state);
// Two trees paint the same picture, so this also outlines the fragments if nothing else would tell them apart.
void toggleSideBySide(WorkspaceState& state);

bool showsDifference(const WorkspaceState& state);
// This puts another tree beside the first, if there is none.
void toggleDifference(WorkspaceState& state);
void stepAlgorithm(WorkspaceState& state, int step);
void apply(WorkspaceState& state, const ChooseAlgorithm& action);
void apply(WorkspaceState& state, const SetBuildOptions& action);
void apply(WorkspaceState& state, Document& document, const ChooseSplit& action);

void updateTrees(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
