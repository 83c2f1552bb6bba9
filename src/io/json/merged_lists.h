#pragma once

#include <algorithm>
#include <vector>

namespace bspwalk {

// Merges two lists that were both once `known`. The result is ours, less what they have removed, and then what they
// have added.
template <typename Item>
std::vector<Item> mergedLists(const std::vector<Item>& known, std::vector<Item> ours, const std::vector<Item>& theirs) {
    const auto has = [](const std::vector<Item>& list, const Item& item) {
        return std::ranges::find(list, item) != list.end();
    };
    if (ours == known) return theirs;
    std::erase_if(ours, [&](const Item& item) { return has(known, item) && !has(theirs, item); });
    for (const Item& item : theirs) {
        if (!has(known, item) && !has(ours, item)) ours.push_back(item);
    }
    return ours;
}

}  // namespace bspwalk
