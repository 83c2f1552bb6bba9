#include "workspace/model/tree_cache.h"

namespace bspwalk {

std::optional<BuiltTree> TreeCache::find(const Recipe& recipe) {
    const auto found = std::ranges::find(entries_, recipe, &BuiltTree::recipe);
    if (found == entries_.end()) return std::nullopt;
    entries_.splice(entries_.begin(), entries_, found);
    return *found;
}

void TreeCache::add(const BuiltTree& built) {
    if (find(built.recipe) || built.bytes() > budget_) return;
    entries_.push_front(built);
    size_t total = 0;
    entries_.remove_if([&](const BuiltTree& entry) { return (total += entry.bytes()) > budget_; });
}

}  // namespace bspwalk
