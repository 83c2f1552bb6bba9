#pragma once

#include <optional>

#include "workspace/state.h"

namespace bspwalk {

// How the window starts.
struct Launch {
    Source source;
    Recipe recipe;
    FirstView firstView;
    Look look;
    std::optional<double> fieldOfView;     // in place of the one last used
    std::optional<glm::ivec2> windowSize;  // likewise
    bool keepOpen = false;                 // show a failure to open the input in the window, for want of a terminal
    size_t framesToTime = 0;               // if any: play the plan for that many, and close
};

// Returns when the window closes, with the seconds of any frames timed. Throws Failure if there is no display, or if
// the input cannot be opened.
std::vector<double> runViewer(const Launch& launch);

}  // namespace bspwalk
