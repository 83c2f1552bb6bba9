#pragma once

#include "figure/figure.h"
#include "paint/inspect/colouring.h"

namespace bspwalk {

struct TitledLegend {
    std::string title;
    Legend legend;
};

// For the colours that the inspection puts in a picture of this tree.
std::vector<TitledLegend> legendsOf(const Tree& tree, const TreeIndex& index, const Shot& shot);

// The labels of an explanation's planes, within the area that shows the shot, and clear of one another.
std::vector<Figure::Text> placeRivalLabels(const Tree& tree, const Shot& shot, const Area& area, double em);

// To lie over a shot's picture: what tree it is, the legends, and the labels of an explanation's planes.
Figure legendFigure(const Tree& tree, const TreeIndex& index, const Shot& shot);

}  // namespace bspwalk
