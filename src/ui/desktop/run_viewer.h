#pragma once

#include "ui/launch.h"

namespace bspwalk {

// Returns when the window closes, with the seconds of any frames timed. Throws Failure if there is no display, or if
// the input cannot be opened.
std::vector<double> runViewer(const Launch& launch);

}  // namespace bspwalk
