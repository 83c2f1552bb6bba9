#pragma once

#include <string>

#include <string_view>
#include "gl/extensions.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

// A Driver lists the graphics driver's limits. Code that meets one of them degrades, and warns of it.
struct Driver {
    std::string name;
    bool isSoftware = false;
    int subpixelBits = 4;    // how finely it really places corners, which may be finer than it reports
    int largestTexture = 0;  // in pixels along a side
    int largestPicture = 0;
    int textureLayers = 0;
    float anisotropy = 1;  // 1 if it has no anisotropic filtering
    Extensions extensions;

    // Returns `viewport` with this driver's conventions, scaled down if the driver cannot draw one so large.
    Viewport fit(Viewport viewport) const;
    // Returns a warning if the viewport is too large for the driver, and otherwise empty text.
    std::string warningAbout(const Viewport& viewport) const;
};

// A renderer whose name is not known counts as a graphics card.
bool isSoftwareRenderer(std::string_view name);

// Queries the current context's driver, and sets up its extensions. It may draw a test picture, and so leaves no target
// bound.
Driver examineDriver();

}  // namespace bspwalk
