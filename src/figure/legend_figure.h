#pragma once

#include "figure/figure.h"
#include "paint/inspect/colouring.h"

namespace bspwalk {

struct TitledLegend {
    std::string title;
    Legend legend;
};

// Returns the legends of the colours that the shot's inspection puts in a picture of this tree.
std::vector<TitledLegend> legendsOf(const Tree& tree, const TreeIndex& index, const Shot& shot);

// The labels of an explanation's planes, within the area that shows the shot, and clear of one another.
std::vector<Figure::Text> placeRivalLabels(const Tree& tree, const Shot& shot, const Area& area, double em);

// Returns a figure to lay over a shot's picture: the tree's title, the legends, and an explanation's labels.
Figure legendFigure(const Tree& tree, const TreeIndex& index, const Shot& shot);

}  // namespace bspwalk
