#include "paint/model/posed_model.h"

#include <algorithm>

#include "bsp/tree_index.h"

namespace bspwalk {

std::pair<uint32_t, uint32_t> PosedModel::tangleAround(uint32_t fragment) const {
    if (fragment >= fans_) {
        return *std::ranges::upper_bound(dynamicNodes_->tangles, fragment, {}, &std::pair<uint32_t, uint32_t>::second);
    }
    const Node& tangle = still_.tree->nodes[nodeHolding(*still_.tree, fragment)];
    return {tangle.firstFragment, tangle.firstFragment + tangle.fragmentCount};
}

}  // namespace bspwalk
