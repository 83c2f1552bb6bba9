#pragma once

#include "workspace/actions.h"
#include "workspace/model/sections.h"
#include "workspace/state.h"

// Cutting a tree by hand. The user's cuts are given planes, which the chosen algorithm finishes after each one.
namespace bspwalk {

// Returns whether the tab is open, with the user's own tree on screen.
bool isCuttingByHand(const WorkspaceState& state);

// Puts the user's tree on screen when the tab is opened, and keeps a cell of it chosen.
void updateHandCutting(WorkspaceState& state, ModelDocument& model);
// Makes these the user's cuts, and asks for their tree.
void setHandCuts(WorkspaceState& state, ModelDocument& model, std::shared_ptr<const GivenCuts> cuts);
void clearHandCuts(WorkspaceState& state, ModelDocument& model);
// Takes the user's tree off offer, once its model is gone.
void forgetHandCuts(WorkspaceState& state);

// Chooses the cell under the pointer, and proposes the plane of the face there.
void proposeAtPointer(WorkspaceState& state, ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const ProposeCut& action);
void chooseNextCell(ModelDocument& model);
void makeProposedCut(WorkspaceState& state, ModelDocument& model);

// Returns the handle of a proposed plane that can be dragged, if that is in view.
std::optional<SectionHandle> cutHandleOf(const WorkspaceState& state);
void dragCut(WorkspaceState& state, ModelDocument& model, const Vec2& movement);

}  // namespace bspwalk
