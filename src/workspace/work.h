#pragma once

#include "workspace/state.h"

// The jobs that the user waits for, and may cancel.

namespace bspwalk {

// Returns the job whose progress to show, if any. A plan's jobs count only once they are slow enough to notice.
const Job* awaitedJob(const WorkspaceState& state);
bool canCancel(const WorkspaceState& state);
void cancelAwaitedJob(WorkspaceState& state);

// Returns whether any job at all is under way.
bool isWorking(const WorkspaceState& state);

}  // namespace bspwalk
