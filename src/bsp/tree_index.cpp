#include "bsp/tree_index.h"

#include <algorithm>
#include <numeric>

#include "bsp/cells.h"
#include "bsp/statistics.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

uint32_t findUsualDepth(const Tree& tree, const TreeIndex& index) {
    constexpr double kShare = 0.95;
    std::vector<double> areas(index.height());
    for (size_t node = index.root; node < tree.nodes.size(); ++node) {
        for (const Fragment& fragment : tree.fragmentsOf(tree.nodes[node])) {
            areas[index.depths[node]] += area(tree.cornersOf(fragment));
        }
    }
    std::partial_sum(areas.begin(), areas.end(), areas.begin());
    return std::max<uint32_t>(1, std::ranges::lower_bound(areas, kShare * areas.back()) - areas.begin());
}

}  // namespace

TreeIndex::TreeIndex(const Tree& tree)
    : root(tree.scene->isRaisedPlan && tree.nodes.size() > 1 ? 1 : 0),
      depths(nodeDepths(tree)),
      parents(tree.nodes.size(), kNoNode),
      subtreeEnds(tree.nodes.size()),
      turns(tree.nodes.size()),
      byLevel(tree.nodes.size() - root),
      levelStarts(std::ranges::max(depths) + 2 - root),
      fragmentsOfFace(tree.scene->faces.size()) {
    subtreeEnds[0] = tree.nodes.size();
    for (uint32_t index = tree.nodes.size(); index-- > root;) {
        depths[index] -= root;
        const Node& node = tree.nodes[index];
        subtreeEnds[index] = index + 1;
        for (const uint32_t child : {node.front, node.back}) {
            if (child == kNoNode) continue;
            parents[child] = index;
            subtreeEnds[index] = subtreeEnds[child];
        }
        ++levelStarts[depths[index] + 1];
        kinds.insert(node.kind);
        maxFacesSplit = std::max(maxFacesSplit, node.facesSplit);
    }
    std::partial_sum(levelStarts.begin(), levelStarts.end(), levelStarts.begin());
    std::vector<uint32_t> next = levelStarts;
    for (uint32_t index = root; index < tree.nodes.size(); ++index) {
        turns[index] = next[depths[index]]++;
        byLevel[turns[index]] = index;
    }
    for (const Fragment& fragment : tree.fragments) ++fragmentsOfFace[fragment.face];
    usualDepth = findUsualDepth(tree, *this);
}

std::pair<uint32_t, uint32_t> fragmentsWithin(const Tree& tree, const TreeIndex& index, uint32_t subtree) {
    const Node& last = tree.nodes[index.subtreeEnds[subtree] - 1];
    return {tree.nodes[subtree].firstFragment, last.firstFragment + last.fragmentCount};
}

uint32_t nodeHolding(const Tree& tree, uint32_t fragment) {
    return std::ranges::upper_bound(tree.nodes, fragment, {}, &Node::firstFragment) - tree.nodes.begin() - 1;
}

std::vector<uint32_t> cutsThatSplit(const Tree& tree, uint32_t fragment) {
    const std::span<const Vec3> face = tree.scene->cornersOf(tree.fragments[fragment].face);
    const std::vector<uint32_t> path = pathTo(tree, nodeHolding(tree, fragment));
    std::vector<Vec3> piece(face.begin(), face.end());
    std::vector<uint32_t> cuts;
    for (size_t i = 0; i + 1 < path.size(); ++i) {
        const Node& node = tree.nodes[path[i]];
        if (classify(piece, node.plane, tree.scene->tolerance) != Side::Spanning) continue;
        cuts.push_back(path[i]);
        piece = clipToFront(piece, path[i + 1] == node.front ? node.plane : node.plane.flipped());
    }
    return cuts;
}

}  // namespace bspwalk
