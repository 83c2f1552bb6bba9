#pragma once

#include "workspace/actions.h"

// The build replayed, and the frame taken apart.

namespace bspwalk {

// How many whole levels are built once this many cuts are made.
int levelsDone(const TreeIndex& index, uint32_t cutsMade);

void playOrPauseReplay(TreeView& view);
void advanceReplay(WorkspaceState& state, TreeView& view, double seconds);
void toggleFrozenEye(const WorkspaceState& state, Document& document);

void apply(WorkspaceState& state, Document& document, const ReplayTo& action);
void apply(WorkspaceState& state, Document& document, const StopFrameAfter& action);

}  // namespace bspwalk
