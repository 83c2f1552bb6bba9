#include "bsp/cells.h"

namespace bspwalk {

Box rootBox(const Box& around) { return around.grown(0.01 * around.diagonal()); }

void forEachCell(const Tree& tree, const Box& root,
                 const std::function<bool(uint32_t, uint32_t, const Polytope&)>& onNode,
                 const std::function<void(uint32_t, Side, const Polytope&)>& onLeaf) {
    struct Visit {
        uint32_t node;
        uint32_t depth;
        Polytope cell;
    };
    std::vector<Visit> stack{{0, 0, Polytope(root)}};
    while (!stack.empty()) {
        const Visit visit = std::move(stack.back());
        stack.pop_back();
        if (!onNode(visit.node, visit.depth, visit.cell)) continue;
        const Node& node = tree.nodes[visit.node];
        for (const Side side : {Side::Back, Side::Front}) {
            const uint32_t child = node.child(side);
            if (child == kNoNode && !onLeaf) continue;
            Polytope part = visit.cell.partInFront(side == Side::Front ? node.plane : node.plane.flipped());
            if (child == kNoNode) {
                onLeaf(visit.node, side, part);
            } else {
                stack.push_back({child, visit.depth + 1, std::move(part)});
            }
        }
    }
}

// In preorder, all of the front subtree comes before the back child.
std::vector<uint32_t> pathTo(const Tree& tree, uint32_t node) {
    std::vector<uint32_t> path{0};
    while (path.back() != node) {
        const Node& above = tree.nodes[path.back()];
        path.push_back(node >= above.back ? above.back : above.front);
    }
    return path;
}

Polytope cellOf(const Tree& tree, const Box& root, uint32_t node) {
    const std::vector<uint32_t> path = pathTo(tree, node);
    Polytope cell(root);
    for (size_t i = 1; i < path.size(); ++i) {
        const Node& above = tree.nodes[path[i - 1]];
        cell = cell.partInFront(path[i] == above.front ? above.plane : above.plane.flipped());
    }
    return cell;
}

Leaf leafHolding(const Tree& tree, const Vec3& point) {
    Leaf leaf{};
    for (uint32_t at = 0; at != kNoNode; at = tree.nodes[at].child(leaf.side)) {
        const bool isInFront = tree.nodes[at].isTangle() || tree.nodes[at].plane.signedDistance(point) >= 0;
        leaf = {at, isInFront ? Side::Front : Side::Back};
    }
    return leaf;
}

LeafCell::LeafCell(const Tree& tree, const Box& root, const Leaf& leaf) : cell(cellOf(tree, root, leaf.parent)) {
    const Node& last = tree.nodes[leaf.parent];
    if (!last.isTangle()) cell = cell.partInFront(leaf.side == Side::Front ? last.plane : last.plane.flipped());
    const std::vector<uint32_t> path = pathTo(tree, leaf.parent);
    for (const Polytope::Wall& wall : cell.walls()) {
        const auto found = std::ranges::find_if(path, [&](uint32_t node) {
            return tree.nodes[node].plane == wall.plane || tree.nodes[node].plane == wall.plane.flipped();
        });
        nodes.push_back(found == path.end() ? kNoNode : *found);
    }
}

}  // namespace bspwalk
