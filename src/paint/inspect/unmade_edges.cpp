#include "paint/inspect/unmade_edges.h"

#include <algorithm>

namespace bspwalk {

// An edge was made by the highest cut above it whose plane holds it.
UnmadeEdges::UnmadeEdges(const PaintModel& model, const TreeIndex& index) {
    const Tree& tree = *model.tree;
    std::vector<uint32_t> path;
    for (uint32_t node = index.root; node < tree.nodes.size(); ++node) {
        path.resize(index.depths[node]);
        path.push_back(node);
        for (const Fan& fan :
             std::span(model.fans).subspan(tree.nodes[node].firstFragment, tree.nodes[node].fragmentCount)) {
            const std::span<const VertexPlace> ring = model.ringOf(fan);
            for (size_t corner = 0; corner < ring.size(); ++corner) {
                if (model.edgeOf(fan, corner) != EdgeKind::Cut) continue;
                const auto holdsIt = [&](uint32_t above) {
                    const auto gap = [&](size_t i) {
                        return std::abs(tree.nodes[above].plane.signedDistance(ring[i % ring.size()].position));
                    };
                    return std::max(gap(corner), gap(corner + 1)) <= 2 * tree.scene->tolerance;
                };
                const auto [vertex, byte] = model.placeOfEdge(fan, corner);
                edges_.push_back({vertex, byte, index.turns[*std::find_if(path.begin(), path.end() - 1, holdsIt)]});
            }
        }
    }
}

std::vector<VertexShading> UnmadeEdges::looksAfter(const PaintModel& model, uint32_t cutsMade) const {
    std::vector<VertexShading> looks = model.looks;
    for (const Edge& edge : edges_) {
        if (edge.turn >= cutsMade) looks[edge.vertex].outline[edge.byte] = uint8_t(EdgeKind::Inner);
    }
    return looks;
}

}  // namespace bspwalk
