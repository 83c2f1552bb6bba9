#pragma once

#include "workspace/actions.h"
#include "workspace/state.h"

// Pointing at a cut in the view, and clicking it.
namespace bspwalk {

// Notes which cut is under the pointer, in each half. Call it before the trees are updated for their shots.
void updatePointing(WorkspaceState& state, Document& document);

// Returns the tree that has a cut under the pointer, or null.
const TreeView* treePointedAt(const WorkspaceState& state);

// Selects and explains the cut under the pointer. Returns whether there was one.
bool selectCutAtPointer(WorkspaceState& state, Document& document);

void apply(WorkspaceState& state, Document& document, const PointAt& action);

}  // namespace bspwalk
