#pragma once

#include "ui/app.h"

namespace bspwalk {

// Follows the keyboard and the pointer for one frame, where no panel has taken them.
void steer(App& app, double seconds);

}  // namespace bspwalk
