#pragma once

#include "workspace/actions.h"

// These functions replay a build cut by cut, and take a frame apart.

namespace bspwalk {

// Returns how many whole levels are built once this many cuts are made.
int levelsDone(const TreeIndex& index, uint32_t cutsMade);

void playOrPauseReplay(Document& document);
// Steps by one cut or one level. With no replay under way, forward starts at the root, and back at the last cut.
void stepReplay(WorkspaceState& state, Document& document, bool back);
void advanceReplay(WorkspaceState& state, Document& document, double seconds);
// Brings the tree in the other half to the same cut, or the same level. It goes on alone if it has more.
void followReplay(const WorkspaceState& state, const TreeView& first, SplitView& split);
void toggleFrozenEye(WorkspaceState& state, Document& document);

void apply(WorkspaceState& state, Document& document, const ReplayTo& action);
void apply(WorkspaceState& state, Document& document, const StopFrameAfter& action);

}  // namespace bspwalk
