#pragma once

#include "figure/figure.h"
#include "system/files.h"

namespace bspwalk {

// Its texts stay text.
void writeSvg(const Path& path, const Figure& figure);

// The same as one group, for a drawing of the same size.
void writeSvgGroup(OutputFile& file, const Figure& figure);

}  // namespace bspwalk
