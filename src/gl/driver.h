#pragma once

#include <string>

#include "paint/visibility/projection.h"

namespace bspwalk {

// What the graphics driver can do. Whoever meets one of its limits makes do with less, and warns of it.
struct Driver {
    std::string name;
    bool isSoftware = false;
    int subpixelBits = 4;    // how finely it really places corners, which may be finer than it reports
    int largestTexture = 0;  // in pixels along a side
    int largestPicture = 0;
    int textureLayers = 0;
    float anisotropy = 1;  // 1 if it has no anisotropic filtering

    // `viewport` with this driver's precision, and made smaller in proportion if it cannot draw one so large.
    Viewport fit(Viewport viewport) const;
    // Empty if it can draw at that size.
    std::string warningAbout(const Viewport& viewport) const;
};

// Of the current context. It may draw, and so leaves no target bound.
Driver examineDriver();

}  // namespace bspwalk
