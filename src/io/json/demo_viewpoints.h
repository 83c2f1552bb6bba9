#pragma once

#include "view/view.h"

namespace bspwalk {

// The viewpoints that the demo building starts with, in the order of their tour.
std::vector<Viewpoint> demoViewpoints();

}  // namespace bspwalk
