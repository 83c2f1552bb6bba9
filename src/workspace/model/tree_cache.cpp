#include "workspace/model/tree_cache.h"

namespace bspwalk {

std::optional<BuiltTree> TreeCache::find(const Recipe& recipe) {
    // Given planes change with each cut by hand, and no other algorithm's tree changes with them.
    const auto keyOf = [](Recipe one) {
        if (one.algorithm != &givenAlgorithm()) {
            std::tie(one.options.given, one.options.finish) = std::pair(nullptr, nullptr);
        }
        return one;
    };
    const auto found =
        std::ranges::find(entries_, keyOf(recipe), [&](const BuiltTree& one) { return keyOf(one.recipe); });
    if (found == entries_.end()) return std::nullopt;
    entries_.splice(entries_.begin(), entries_, found);
    found->recipe = recipe;
    return *found;
}

void TreeCache::add(const BuiltTree& built) {
    if (find(built.recipe) || built.bytes() > budget_) return;
    entries_.push_front(built);
    size_t total = 0;
    entries_.remove_if([&](const BuiltTree& entry) { return (total += entry.bytes()) > budget_; });
}

}  // namespace bspwalk
