#pragma once

#include "workspace/input/keyboard.h"
#include "workspace/workspace.h"

namespace bspwalk {

// Queues what the keyboard and the pointer ask for in this frame, where no panel has taken them.
void queueInput(const Keyboard& keyboard, Workspace& workspace);

}  // namespace bspwalk
