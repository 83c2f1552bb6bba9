#pragma once

#include "figure/figure.h"
#include "scene/image.h"

namespace bspwalk {

// Writes a figure's texts on a picture of its shapes, in the interface's fonts. It needs no window.
void writeTexts(const Figure& figure, Image& picture);

}  // namespace bspwalk
