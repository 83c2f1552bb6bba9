#pragma once

#include "ui/app.h"

namespace bspwalk {

// Asks for a name, and writes in the background.
void exportSvg(App& app);

// Into the current folder, named by the time.
void saveScreenshot(App& app);

}  // namespace bspwalk
