#pragma once

#include <list>

#include "workspace/jobs/built_tree.h"

namespace bspwalk {

// Trees of one scene, ready to paint. The least recently used are dropped to keep within a budget.
class TreeCache {
public:
    static constexpr size_t kUsualBudget = size_t{1} << 30U;
    // Made ready to paint, at about 100 bytes to a corner, a larger tree would crowd out most others.
    static constexpr size_t kMostCorners = kUsualBudget / 2 / 100;

    explicit TreeCache(size_t budgetBytes = kUsualBudget) : budget_(budgetBytes) {}

    std::optional<BuiltTree> find(const Recipe& recipe);
    void add(const BuiltTree& built);

private:
    size_t budget_;
    std::list<BuiltTree> entries_;  // most recent first
};

}  // namespace bspwalk
