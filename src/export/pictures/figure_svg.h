#pragma once

#include "figure/figure.h"
#include "system/files.h"

namespace bspwalk {

// Writes a figure as an SVG file, in which its texts stay text.
void writeSvg(const Path& path, const Figure& figure);

// Writes a figure as one group, into an SVG drawing of the same size.
void writeSvgGroup(OutputFile& file, const Figure& figure);

}  // namespace bspwalk
