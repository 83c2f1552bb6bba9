#pragma once

#include "figure/figure.h"
#include "paint/displayed_tree.h"
#include "paint/inspect/colouring.h"

namespace bspwalk {

struct TitledLegend {
    std::string title;
    Legend legend;
};

// Returns the legends of the colours that the shot's inspection puts in a picture of this tree.
std::vector<TitledLegend> legendsOf(const DisplayedTree& displayed, const TreeIndex& index, const Shot& shot);

// Returns why the shot shows no cut though it is asked to, or empty text if it shows any.
std::string lackOfCuts(const DisplayedTree& displayed, const Shot& shot);

// The labels of an explanation's planes, within the area that shows the shot, and clear of one another.
std::vector<Figure::Text> placeRivalLabels(const Tree& tree, const Shot& shot, const Area& area, double em);

// Returns a figure to lay over a shot's picture: the tree's title, the legends, and an explanation's labels.
Figure legendFigure(const std::shared_ptr<const PaintModel>& model, const Shot& shot);

}  // namespace bspwalk
