#include "figure/diagram.h"

#include <gtest/gtest.h>

namespace bspwalk {
namespace {

TEST(Diagram, TheCountsUnderItsLastRowStayInItsArea) {
    const Area area{{0, 0}, {600, 140}};
    for (int height = 1; height < 12; ++height) {
        std::vector<DiagramNode> nodes;
        nodes.reserve(height + 1);
        for (int node = 0; node < height; ++node) {
            nodes.push_back({.shape = DiagramNode::Shape::Circle, .label = "1", .children = {node + 1, -1}});
        }
        nodes.push_back({DiagramNode::Shape::Subtree, "29"});
        Figure figure;
        drawDiagram(figure, nodes, area, 16);
        EXPECT_LE(figure.texts.back().place.y + 0.6 * figure.texts.back().size, area.size.y) << height;
    }
}

}  // namespace
}  // namespace bspwalk
