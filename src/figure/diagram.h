#pragma once

#include "figure/figure.h"

namespace bspwalk {

// One node of a tree that is drawn as nodes and links.
struct DiagramNode {
    enum class Shape { Circle, Box, Subtree, Leaf, Eye };

    Shape shape;
    std::string label;
    glm::vec3 fill = kPaperColour;
    glm::vec3 rim = kInkColour;
    std::array<int, 2> children{-1, -1};  // the left and the right, if they are drawn
    std::string note;                     // beside it, if there is room
    std::string badge;                    // in a small disc on its shoulder
};

// The root is the first, and a parent comes before its children. Each node has a column of its own, between its two
// subtrees; the nodes shrink if there is no room for them at `em`.
void drawDiagram(Figure& figure, std::span<const DiagramNode> nodes, const Area& area, double em);

// Returns the index of the node that drawDiagram() draws at this place, or -1 if there is none.
int diagramNodeAt(std::span<const DiagramNode> nodes, const Area& area, double em, const Vec2& place);

}  // namespace bspwalk
