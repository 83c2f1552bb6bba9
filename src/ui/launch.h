#pragma once

#include <optional>

#include "workspace/state.h"

namespace bspwalk {

// How the window starts.
struct Launch {
    Source source;
    Recipe recipe;
    FirstOpening first;
    std::optional<glm::ivec2> windowSize;  // in place of the one last used
    bool keepOpen = false;                 // show a failure to open the input in the window, for want of a terminal
    size_t framesToTime = 0;               // if any: keep moving for that many, and close
    Host host = Host::Desktop;
};

}  // namespace bspwalk
