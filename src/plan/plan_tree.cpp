#include "plan/plan_tree.h"

#include <algorithm>

namespace bspwalk {

Statistics measure(const PlanTree& tree) {
    Statistics statistics{.faces = tree.segments,
                          .mergedFaces = tree.segments,
                          .nodes = tree.nodes.size(),
                          .fragments = tree.fragments.size(),
                          .seconds = tree.seconds};
    std::vector<size_t> levels(tree.nodes.size(), 1);
    for (size_t index = 0; index < tree.nodes.size(); ++index) {
        ++statistics.nodesByKind[size_t(tree.nodes[index].kind)];
        statistics.height = std::max(statistics.height, levels[index]);
        for (const uint32_t child : {tree.nodes[index].front, tree.nodes[index].back}) {
            if (child != kNoNode) levels[child] = levels[index] + 1;
        }
    }
    return statistics;
}

}  // namespace bspwalk
