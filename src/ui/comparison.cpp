#include "ui/comparison.h"

#include <algorithm>

#include "bsp/builder.h"

namespace bspwalk {

void Comparison::stop() {
    jobs_.cancel();
    running_ = false;
}

void Comparison::skip() {
    if (current() != nullptr) results_[current_] = {.failure = "It was skipped.", .skipped = true};
    jobs_.cancel();
}

const Comparison::Result* Comparison::resultOf(const Algorithm& algorithm) const {
    const auto found = results_.find(&algorithm);
    return found == results_.end() ? nullptr : &found->second;
}

void Comparison::poll(Workbench& bench) {
    if (!bench.isOpen()) return;
    if (scene_ != bench.pane.tree().scene || options_ != bench.shown().options) {
        stop();
        results_.clear();
        started_ = false;
        scene_ = bench.pane.tree().scene;
        options_ = bench.shown().options;
    }
    jobs_.poll();
    if (!running_ || jobs_.busy()) return;
    const auto next = std::ranges::find_if(algorithms(), [&](const Algorithm& a) { return !results_.contains(&a); });
    if (next == algorithms().end()) return stop();

    current_ = &*next;
    const Recipe recipe{current_, options_};
    const auto work = [this, &bench, recipe, scene = scene_,
                       known = bench.cache.find(recipe)](Progress& progress) -> JobRunner::Finish {
        const auto tree = known ? known->tree : buildTree(scene, *recipe.algorithm, recipe.options, progress);
        const Result result{measure(*tree), measureQueries(*tree, progress), ""};
        const auto model = known || !TreeCache::mightHold(*tree) ? known : makePaintModel(tree, progress);
        return [=, this, &bench] {
            results_[recipe.algorithm] = result;
            if (model) bench.cache.add(recipe, model);
        };
    };
    jobs_.start(current_->name, work,
                [this, recipe](const std::string& message) { results_[recipe.algorithm].failure = message; });
}

}  // namespace bspwalk
