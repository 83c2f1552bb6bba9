#pragma once

#include "io/system/files.h"
#include "paint/flat/figure.h"

namespace bspwalk {

// On white paper, with its texts as text.
void writeSvg(const Path& path, const Figure& figure);

}  // namespace bspwalk
