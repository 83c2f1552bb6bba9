#pragma once

#include <algorithm>
#include <list>

#include "base/memory.h"
#include "workspace/jobs/built_tree.h"

namespace bspwalk {

// Trees of one scene, ready to paint. The least recently used are dropped to keep within a budget.
class TreeCache {
public:
    // The default budget is an eighth of the memory that is free now, and at most a gibibyte.
    TreeCache() : TreeCache(std::min(size_t{1} << 30U, freeMemory() / 8)) {}
    explicit TreeCache(size_t budgetBytes) : budget_(budgetBytes) {}

    // A tree with more corners than this, at about 100 bytes each when ready to paint, would evict most others.
    size_t maxCorners() const { return budget_ / 2 / 100; }

    std::optional<BuiltTree> find(const Recipe& recipe);
    void add(const BuiltTree& built);

private:
    size_t budget_;
    std::list<BuiltTree> entries_;  // most recent first
};

}  // namespace bspwalk
