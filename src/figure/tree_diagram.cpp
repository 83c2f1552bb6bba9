#include "figure/tree_diagram.h"

#include <fmt/format.h>

#include <deque>
#include <set>

#include "paint/inspect/colouring.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

constexpr const char* kTreeDiagramKey =
    "Left is behind a cut. A box holds fragments, a triangle is a subtree or a cell still to cut. Blue: the way to "
    "the eye's cell, and the order of painting.";

class TreeDiagramMaker {
public:
    TreeDiagramMaker(const Tree& tree, const TreeIndex& index, const Shot& shot)
        : tree_(tree),
          index_(index),
          selection_(shot.inspection.selection),
          made_(shot.inspection.cutsMade.value_or(UINT32_MAX)),
          eye_(shot.inspection.frozenEye ? shot.inspection.frozenEye->camera.eye : shot.camera.eye) {}

    // Opens outward from the selection, nearest first, while there are columns and rows. Returns the highest.
    uint32_t open(size_t columns, uint32_t rows) {
        const uint32_t focus = selection_.node != kNoNode && isMade(selection_.node) ? selection_.node : index_.root;
        uint32_t top = focus;
        uint32_t deepest = index_.depths[focus];
        for (std::deque<uint32_t> queue{focus}; !queue.empty() && opened_.size() + folded_ < columns;
             queue.pop_front()) {
            const uint32_t node = queue.front();
            if (node == kNoNode || !isMade(node) || opened_.contains(node)) continue;
            const uint32_t depth = index_.depths[node];
            if (std::max(deepest, depth) - std::min(index_.depths[top], depth) + 2 > rows) continue;
            opened_.insert(node);
            if (depth < index_.depths[top]) top = node;
            deepest = std::max(deepest, depth);
            const Node& own = tree_.nodes[node];
            folded_ += size_t{own.front != kNoNode} + size_t{own.back != kNoNode} - size_t{node != focus};
            queue.insert(queue.end(), {index_.parents[node], own.front, own.back});
        }
        return top;
    }

    // The diagram is only as deep as it has rows, so recursion is safe.
    int add(uint32_t node, bool holdsEye, std::vector<DiagramNode>& nodes, std::vector<uint32_t>& treeNodes) {
        if (node == kNoNode && !holdsEye) return -1;
        const int place = int(nodes.size());
        nodes.push_back({DiagramNode::Shape::Eye});
        treeNodes.push_back(node != kNoNode && isMade(node) ? node : kNoNode);
        if (node == kNoNode) return place;
        const Node& own = tree_.nodes[node];
        DiagramNode drawn{DiagramNode::Shape::Subtree, "", fillOf(node), holdsEye ? kBlue : kInkColour};
        if (!opened_.contains(node)) {
            if (isMade(node)) drawn.label = std::to_string(index_.numberOf(node));
            drawn.badge = std::to_string(++painted_);
        } else {
            drawn.shape = own.fragmentCount > 0 ? DiagramNode::Shape::Box : DiagramNode::Shape::Circle;
            drawn.label = std::to_string(index_.numberOf(node));
            const Plane plane = tree_.scene->frame.toFile(own.plane);
            drawn.note = plane.axis() >= 0 ? fmt::format("{}={:.4g}", "xyz"[plane.axis()], plane.coordinate() + 0.0)
                                           : describe(own.kind).name;
            const int near = int{own.plane.signedDistance(eye_) >= 0};
            drawn.children[1 - near] = add(near == 1 ? own.back : own.front, false, nodes, treeNodes);
            if (own.fragmentCount > 0) drawn.badge = std::to_string(++painted_);
            drawn.children[near] = add(near == 1 ? own.front : own.back, holdsEye, nodes, treeNodes);
        }
        nodes[place] = drawn;
        return place;
    }

    bool holdsEye(uint32_t node) const {
        for (; node != index_.root; node = index_.parents[node]) {
            const Node& above = tree_.nodes[index_.parents[node]];
            if ((above.plane.signedDistance(eye_) >= 0) != (above.front == node)) return false;
        }
        return true;
    }

private:
    bool isMade(uint32_t node) const { return index_.turns[node] < made_; }

    glm::vec3 fillOf(uint32_t node) const {
        if (!isMade(node)) return colourOfWaiting(tree_, index_, node, selection_);
        if (selection_.node == kNoNode || !index_.isWithin(node, selection_.node)) return kPaperColour;
        if (node == selection_.node) return kPurple;
        return glm::mix(kPaperColour, node >= tree_.nodes[selection_.node].back ? kBackColour : kFrontColour, 0.6F);
    }

    const Tree& tree_;
    const TreeIndex& index_;
    const Selection& selection_;
    uint32_t made_;
    Vec3 eye_;
    std::set<uint32_t> opened_;
    size_t folded_ = 0;
    int painted_ = 0;
};

}  // namespace

TreeDiagram::TreeDiagram(const Tree& tree, const TreeIndex& index, const Shot& shot, const Area& area, double em,
                         const Flashes& flashes)
    : area_(area), em_(em) {
    area_.corner.y += 0.7 * em;
    area_.size.y = std::max(area.size.y - 1.2 * em - Figure().paragraph(kTreeDiagramKey, area, 0.8 * em), em);
    TreeDiagramMaker maker(tree, index, shot);
    const uint32_t top = maker.open(std::max<size_t>(3, size_t(area_.size.x / (1.25 * em))),
                                    std::max(3U, uint32_t(area_.size.y / (1.35 * em))));
    maker.add(top, maker.holdsEye(top), nodes_, treeNodes_);
    for (size_t i = 0; i < nodes_.size(); ++i) {
        const uint32_t node = treeNodes_[i];
        if (node == kNoNode) continue;
        const uint32_t end = nodes_[i].shape == DiagramNode::Shape::Subtree ? index.subtreeEnds[node] : node + 1;
        float strength = 0;
        for (auto flash = std::ranges::lower_bound(flashes, std::pair(node, 0.0F));
             flash != flashes.end() && flash->first < end; ++flash) {
            strength = std::max(strength, flash->second);
        }
        nodes_[i].fill = glm::mix(nodes_[i].fill, kChangedColour, 0.8F * strength);
    }
    if (top != index.root) nodes_[0].note = fmt::format("level {}", index.depths[top]);
}

void TreeDiagram::draw(Figure& figure) const {
    drawDiagram(figure, nodes_, area_, em_);
    figure.paragraph(kTreeDiagramKey, {area_.corner + Vec2(0, area_.size.y + 0.3 * em_), area_.size}, 0.8 * em_,
                     kFaintInkColour);
}

uint32_t TreeDiagram::nodeAt(const Vec2& place) const {
    const int node = diagramNodeAt(nodes_, area_, em_, place);
    return node < 0 ? kNoNode : treeNodes_[node];
}

}  // namespace bspwalk
