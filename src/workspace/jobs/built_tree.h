#pragma once

#include <memory>

#include "bsp/algorithms/algorithms.h"
#include "bsp/size_limit.h"
#include "bsp/statistics.h"
#include "bsp/tree_index.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// What makes one tree of a scene differ from another.
struct Recipe {
    const Algorithm* algorithm = &algorithms().front();
    BuildOptions options;

    bool operator==(const Recipe&) const = default;
};

// A tree with all that painting and inspecting it need. Copies share it.
struct BuiltTree {
    Recipe recipe;
    std::shared_ptr<const PaintModel> model;
    std::shared_ptr<const TreeIndex> index;
    Statistics statistics;

    const Tree& tree() const { return *model->tree; }
    size_t bytes() const;
};

// Returns the failure's message with the flag that sets the limit, which the libraries do not name.
inline std::string namingFlag(const SizeLimitPassed& failure) {
    return failure.what() + std::string(failure.isForMemory ? "" : ", set by --max-size") +
           (failure.blame.empty() ? "" : ". " + failure.blame);
}

BuiltTree prepareTree(const std::shared_ptr<const Tree>& tree, const Recipe& recipe, Progress& progress);

}  // namespace bspwalk
