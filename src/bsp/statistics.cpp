#include "bsp/statistics.h"

#include <fmt/core.h>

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

std::string warningOfTangledGlass(const Statistics& statistics) {
    if (statistics.tangledGlass == 0) return "";
    return fmt::format("{} glass faces are in tangles, where they are sorted by their middles, and may overlap wrongly",
                       statistics.tangledGlass);
}

Statistics measure(const Tree& tree) {
    Statistics statistics{.faces = tree.scene->inputFaces,
                          .mergedFaces = tree.scene->faces.size(),
                          .nodes = tree.nodes.size(),
                          .fragments = tree.fragments.size(),
                          .height = tree.nodes.empty() ? 0 : std::ranges::max(nodeDepths(tree)) + 1,
                          .seconds = tree.seconds};
    for (const Node& node : tree.nodes) {
        ++statistics.nodesByKind[size_t(node.kind)];
        if (!node.isTangle()) continue;
        statistics.tangledFragments += node.fragmentCount;
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            statistics.tangledGlass += tree.scene->materialOf(fragment.face).translucent();
        }
    }
    return statistics;
}

}  // namespace bspwalk
