#pragma once

#include "viewer/app.h"

namespace bspwalk {

// Puts on the clipboard the 'bspwalk render' command that draws the view.
void copyRenderCommand(App& app);

}  // namespace bspwalk
