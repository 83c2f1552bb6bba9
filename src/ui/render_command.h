#pragma once

#include "ui/app.h"

namespace bspwalk {

// Puts on the clipboard the 'bspwalk render' command that draws the view.
void copyRenderCommand(App& app);

}  // namespace bspwalk
