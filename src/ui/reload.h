#pragma once

#include "ui/app.h"

namespace bspwalk {

// Reads the open model again, and keeps the view, the section and what is hidden.
void reload(App& app);

}  // namespace bspwalk
