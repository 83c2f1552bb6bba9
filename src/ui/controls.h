#pragma once

#include "ui/input_queue.h"
#include "workspace/workspace.h"

namespace bspwalk {

// Queues what the keyboard and the pointer ask for in this frame, where no panel has taken them.
void queueInput(const InputQueue& input, Workspace& workspace);

}  // namespace bspwalk
