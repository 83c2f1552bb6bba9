#pragma once

#include "workspace/state.h"

// The jobs that the user waits for, and may cancel.

namespace bspwalk {

// The one to show with its progress, if any. A plan's jobs count only once they have taken long enough to be noticed.
const Job* awaitedJob(const WorkspaceState& state);
void cancelAwaitedJob(WorkspaceState& state);

// Whether any job at all is under way.
bool isWorking(const WorkspaceState& state);

}  // namespace bspwalk
