#pragma once

#include "cli/options.h"
#include "paint/flat/figure.h"

// The flat drawings of 'bspwalk render'.
namespace bspwalk {

// For --top.
Figure topFigureOf(const Options& options);

// To the output, as SVG or PNG.
void writeFigure(const Figure& figure, const Options& options);

}  // namespace bspwalk
