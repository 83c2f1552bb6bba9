#include "figure/diagram.h"

#include <algorithm>

#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

// Returns each node's column and row.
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
        case DiagramNode::Shape::Eye: figure.eye(place, size); break;
        case DiagramNode::Shape::Subtree:
            polygon(std::array{place + Vec2(0, -0.3 * size), place + Vec2(0.6, 0.75) * size,
                               place + Vec2(-0.6, 0.75) * size});
            words.y += 1.25 * size;
            break;
    }
    if (!node.label.empty()) figure.texts.push_back({node.label, words, size});
}

struct DiagramLayout {
    std::vector<Vec2> places;
    double size;   // of the labels
    double pitch;  // from one column to the next
};

DiagramLayout layOutDiagram(std::span<const DiagramNode> nodes, const Area& area, double em) {
    std::vector<Vec2> grid = gridOf(nodes);
    const Vec2 last(double(nodes.size() - 1), std::ranges::max(grid, {}, [](const Vec2& place) { return place.y; }).y);
    const bool hasNotes = std::ranges::any_of(nodes, [](const DiagramNode& node) { return !node.note.empty(); });
    // The last row has words under it.
    const Vec2 pitch = glm::min(area.size / (last + Vec2(hasNotes ? 3 : 2, 1.8)), Vec2(hasNotes ? 3.4 : 2.2, 2.6) * em);
    double widest = 1.3;
    for (const DiagramNode& node : nodes) widest = std::max(widest, widthOf(node.label, 1));
    const double size = std::min({0.85 * em, 1.5 * pitch.x / widest, pitch.y / (0.9 + 0.55 * widest)});
    for (Vec2& place : grid) {
        place = Vec2(area.centre().x, area.corner.y + size) + (place - Vec2(last.x / 2, 0)) * pitch;
    }
    return {grid, size, pitch.x};
}

// On the side away from its parent's link, unless a neighbour in its row is in the way.
void drawNote(Figure& figure, const std::string& note, const Vec2& place, double side, const DiagramLayout& layout,
              const Area& area) {
    const double size = 0.95 * layout.size;
    const double reach = 1.5 * layout.size + widthOf(note, size);
    const auto isInTheWay = [&](const Vec2& other) {
        return other.y == place.y && (other.x - place.x) * side > 0 &&
               std::abs(other.x - place.x) < reach + layout.size;
    };
    if (std::ranges::any_of(layout.places, isInTheWay) || !area.contains(place + Vec2(side * reach, 0))) return;
    figure.texts.push_back(
        {note, place + Vec2(side * (reach - widthOf(note, size) / 2), 0.1 * size), size, kFaintInkColour});
}

}  // namespace

void drawDiagram(Figure& figure, std::span<const DiagramNode> nodes, const Area& area, double em) {
    if (nodes.empty()) return;
    const DiagramLayout layout = layOutDiagram(nodes, area, em);
    const auto& [places, size, pitch] = layout;
    std::vector<double> sides(nodes.size(), 1);
    for (size_t node = 0; node < nodes.size(); ++node) {
        for (const int side : {0, 1}) {
            const int child = nodes[node].children[side];
            if (child < 0) continue;
            figure.line(places[node], places[child], {kFaintInkColour, size / 13});
            sides[child] = 2 * side - 1;
        }
    }
    for (size_t node = 0; node < nodes.size(); ++node) {
        drawDiagramNode(figure, nodes[node], places[node], size);
        const std::string& note = nodes[node].note;
        const bool isLast = nodes[node].children[0] < 0 && nodes[node].children[1] < 0;
        // Beside them, the notes of two neighbours would meet.
        if (!note.empty() && isLast && widthOf(note, 0.95 * size) < 1.9 * pitch) {
            figure.texts.push_back({note, places[node] + Vec2(0, 1.3 * size), 0.95 * size, kFaintInkColour});
        } else if (!note.empty() && !isLast) {
            drawNote(figure, note, places[node], sides[node], layout, area);
        }
        if (nodes[node].badge.empty()) continue;
        const Vec2 shoulder = places[node] + Vec2(sides[node] * 0.85, -0.85) * size;
        figure.disc(shoulder, 0.55 * size, kBlue);
        figure.texts.push_back({nodes[node].badge, shoulder, 0.85 * size, kPaperColour});
    }
}

int diagramNodeAt(std::span<const DiagramNode> nodes, const Area& area, double em, const Vec2& place) {
    if (nodes.empty()) return -1;
    const DiagramLayout layout = layOutDiagram(nodes, area, em);
    const auto nearest =
        std::ranges::min_element(layout.places, {}, [&](const Vec2& own) { return glm::distance(own, place); });
    return glm::distance(*nearest, place) < em ? int(nearest - layout.places.begin()) : -1;
}

}  // namespace bspwalk
