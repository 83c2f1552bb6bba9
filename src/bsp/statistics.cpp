#include "bsp/statistics.h"

#include <algorithm>

namespace bspwalk {

std::vector<uint32_t> nodeDepths(const Tree& tree) {
    std::vector<uint32_t> depths(tree.nodes.size());
    for (size_t index = 0; index < tree.nodes.size(); ++index) {
        for (const uint32_t child : {tree.nodes[index].front, tree.nodes[index].back}) {
            if (child != kNoNode) depths[child] = depths[index] + 1;
        }
    }
    return depths;
}

Statistics measure(const Tree& tree) {
    Statistics statistics{.faces = tree.scene->inputFaces,
                          .mergedFaces = tree.scene->faces.size(),
                          .nodes = tree.nodes.size(),
                          .fragments = tree.fragments.size(),
                          .height = tree.nodes.empty() ? 0 : std::ranges::max(nodeDepths(tree)) + 1,
                          .seconds = tree.seconds};
    for (const Node& node : tree.nodes) ++statistics.nodesByKind[size_t(node.kind)];
    return statistics;
}

}  // namespace bspwalk
