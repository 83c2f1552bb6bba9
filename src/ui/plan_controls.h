#pragma once

#include "ui/app.h"

namespace bspwalk {

// Pans, zooms and edits a plan's top view with the pointer.
void steerTopView(App& app);

void stepToNextEvent(App& app);

}  // namespace bspwalk
