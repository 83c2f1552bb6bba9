#pragma once

#include "ui/app.h"

namespace bspwalk {

// Divides what the side panel leaves of the window among the views.
void layOut(App& app);

}  // namespace bspwalk
