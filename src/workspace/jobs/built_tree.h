#pragma once

#include <memory>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/given.h"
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

// One of the trees that can be chosen or compared, whatever the options.
struct Contender {
    const Algorithm* algorithm;
    std::shared_ptr<const GivenCuts> given;  // only for givenAlgorithm()

    static Contender of(const Recipe& recipe) {
        return {recipe.algorithm, recipe.algorithm == &givenAlgorithm() ? recipe.options.given : nullptr};
    }
    Recipe recipeWith(BuildOptions options) const {
        if (given) options.given = given;
        return {algorithm, options};
    }
    std::string name() const { return nameOfTree(*algorithm, {.given = given}); }
    // A tree file may bear the name of an algorithm, so a list calls it by its file.
    std::string label() const { return given && !given->isByHand ? given->name : name(); }
    bool operator==(const Contender&) const = default;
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
