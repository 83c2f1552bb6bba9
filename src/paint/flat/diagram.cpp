#include "paint/flat/diagram.h"

#include <algorithm>

namespace bspwalk {
namespace {

// Each node's column and row.
std::vector<Vec2> gridOf(std::span<const DiagramNode> nodes) {
    std::vector<double> widths(nodes.size(), 1);
    const auto widthOfChild = [&](size_t node, int side) {
        return nodes[node].children[side] < 0 ? 0 : widths[nodes[node].children[side]];
    };
    for (size_t node = nodes.size(); node-- > 0;) widths[node] += widthOfChild(node, 0) + widthOfChild(node, 1);
    std::vector<Vec2> grid(nodes.size(), Vec2(widthOfChild(0, 0), 0));
    for (size_t node = 0; node < nodes.size(); ++node) {
        for (const int side : {0, 1}) {
            const int child = nodes[node].children[side];
            if (child >= 0) grid[child] = grid[node] + Vec2((2 * side - 1) * (1 + widthOfChild(child, 1 - side)), 1);
        }
    }
    return grid;
}

void drawDiagramNode(Figure& figure, const DiagramNode& node, const Vec2& place, double size) {
    const Pen rim{node.rim, size / (node.rim == kInkColour ? 13 : 6)};
    const double half = std::max(0.62 * size, 0.62 * widthOf(node.label, size));
    Vec2 words = place;
    const auto polygon = [&](std::span<const Vec2> corners) {
        figure.fill(corners, node.fill);
        figure.outline(corners, rim);
    };
    switch (node.shape) {
        case DiagramNode::Shape::Circle:
            figure.disc(place, std::max(half, 0.8 * size), node.fill);
            figure.ring(place, std::max(half, 0.8 * size), rim);
            break;
        case DiagramNode::Shape::Box:
            polygon(cornersOf({place - Vec2(half, 0.62 * size), {2 * half, 1.24 * size}}));
            break;
        case DiagramNode::Shape::Leaf: polygon(cornersOf({place - 0.22 * size, Vec2(0.44 * size)})); break;
        case DiagramNode::Shape::Subtree:
            polygon(std::array{place + Vec2(0, -0.3 * size), place + Vec2(0.6, 0.75) * size,
                               place + Vec2(-0.6, 0.75) * size});
            words.y += 1.25 * size;
            break;
    }
    if (!node.label.empty()) figure.texts.push_back({node.label, words, size});
}

}  // namespace

void drawDiagram(Figure& figure, std::span<const DiagramNode> nodes, const Area& area, double em) {
    if (nodes.empty()) return;
    const std::vector<Vec2> grid = gridOf(nodes);
    const Vec2 last(double(nodes.size() - 1), std::ranges::max(grid, {}, [](const Vec2& place) { return place.y; }).y);
    const Vec2 pitch = glm::min(area.size / (last + Vec2(2, 1)), Vec2(2.2, 2.6) * em);
    double widest = 1.3;
    for (const DiagramNode& node : nodes) widest = std::max(widest, widthOf(node.label, 1));
    const double size = std::min({0.85 * em, 1.5 * pitch.x / widest, pitch.y / (0.9 + 0.55 * widest)});
    const auto placeOf = [&](size_t node) {
        return Vec2(area.centre().x, area.corner.y + size) + (grid[node] - Vec2(last.x / 2, 0)) * pitch;
    };
    for (size_t node = 0; node < nodes.size(); ++node) {
        for (const int child : nodes[node].children) {
            if (child >= 0) figure.line(placeOf(node), placeOf(child), {kFaintInkColour, size / 13});
        }
    }
    for (size_t node = 0; node < nodes.size(); ++node) drawDiagramNode(figure, nodes[node], placeOf(node), size);
}

}  // namespace bspwalk
