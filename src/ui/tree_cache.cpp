#include "ui/tree_cache.h"

#include <algorithm>

namespace bspwalk {

size_t bytesOf(const PaintModel& model) {
    const auto sum = [](const auto&... lists) { return (std::span(lists).size_bytes() + ...); };
    const Tree& tree = *model.tree;
    return sum(tree.nodes, tree.fragments, tree.corners, model.nodes, model.fans, model.places, model.looks,
               model.texturePlaces);
}

std::shared_ptr<const PaintModel> TreeCache::find(const Recipe& recipe) {
    const auto found = std::ranges::find_if(entries_, [&](const auto& entry) { return entry.first == recipe; });
    if (found == entries_.end()) return nullptr;
    entries_.splice(entries_.begin(), entries_, found);
    return found->second;
}

void TreeCache::add(const Recipe& recipe, std::shared_ptr<const PaintModel> model) {
    if (find(recipe) || bytesOf(*model) > budget_) return;
    entries_.emplace_front(recipe, std::move(model));
    size_t total = 0;
    entries_.remove_if([&](const auto& entry) { return (total += bytesOf(*entry.second)) > budget_; });
}

}  // namespace bspwalk
