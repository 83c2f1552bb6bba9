#pragma once

#include <list>
#include <memory>

#include "bsp/algorithms/algorithms.h"
#include "paint/paint_model.h"

namespace bspwalk {

// What makes one tree of a scene differ from another.
struct Recipe {
    const Algorithm* algorithm = &algorithms().front();
    BuildOptions options;

    bool operator==(const Recipe&) const = default;
};

// Trees of one scene, ready to paint. The least recently used are dropped to keep within a budget.
class TreeCache {
public:
    static constexpr size_t kUsualBudget = size_t{1} << 30U;

    explicit TreeCache(size_t budgetBytes = kUsualBudget) : budget_(budgetBytes) {}

    // False for a tree so large that, made ready to paint, it would crowd out most others.
    static bool mightHold(const Tree& tree) { return 100 * tree.corners.size() < kUsualBudget / 2; }

    std::shared_ptr<const PaintModel> find(const Recipe& recipe);
    void add(const Recipe& recipe, std::shared_ptr<const PaintModel> model);
    void clear() { entries_.clear(); }

private:
    size_t budget_;
    std::list<std::pair<Recipe, std::shared_ptr<const PaintModel>>> entries_;  // most recent first
};

size_t bytesOf(const PaintModel& model);

}  // namespace bspwalk
