#include "workspace/model/trees.h"

#include <algorithm>

#include "plan/plan_algorithms.h"
#include "workspace/plan/posing.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

// What is on screen stays until its successor is whole. A model that is about to be replaced is not built again.
void updateShownTree(WorkspaceState& state, ModelDocument& model) {
    const bool isWanted =
        state.recipe != model.view.built.recipe && !(state.opening && !state.opening->request.source.isPlan());
    if (!isWanted || model.building != state.recipe) model.build = {};
    if (!isWanted) return;
    std::optional<BuiltTree> built = model.cache.find(state.recipe);
    if (std::optional<JobResult> result = model.build.takeResult()) {
        if (const auto* failure = std::get_if<JobFailure>(&*result)) {
            state.recipe = model.view.built.recipe;
            state.notices.failure = failure->message;
            return;
        }
        built = std::get<BuiltTree>(*result);
    }
    if (built) {
        model.build = {};
        model.cache.add(*built);
        model.view = TreeView(*built);
        state.notices.failure.clear();
    } else if (!model.build) {
        model.building = state.recipe;
        model.build = Job(state.jobs, std::string("Building with ") + state.recipe.algorithm->name,
                          BuildTree{model.tree().scene, state.recipe});
    }
}

// A failure is told, and closes the split.
void updateSplit(WorkspaceState& state, ModelDocument& model, SplitView& split) {
    const Recipe recipe{split.choice.algorithm, model.view.built.recipe.options};
    if (split.choice.zBuffer ? split.shading != state.look.shading : split.options != recipe.options) {
        split = {split.choice, recipe.options, state.look.shading};
    }
    if (std::optional<JobResult> result = split.job.takeResult()) {
        if (const auto* failure = std::get_if<JobFailure>(&*result)) {
            state.notices.failure = failure->message;
            return model.split.reset();
        }
        if (auto* plain = std::get_if<PlainModel>(&*result)) {
            split.zBuffer = std::make_shared<const PlainModel>(std::move(*plain));
        }
        if (const auto* built = std::get_if<BuiltTree>(&*result)) model.cache.add(split.view.emplace(*built).built);
    }
    if (split.job || split.view || split.zBuffer) return;
    if (split.choice.zBuffer) {
        split.job = Job(state.jobs, "z-buffer", PrepareZBuffer{model.tree().scene, split.shading});
    } else if (const std::optional<BuiltTree> known = model.cache.find(recipe)) {
        split.view.emplace(*known);
    } else {
        split.job = Job(state.jobs, recipe.algorithm->name, BuildTree{model.tree().scene, recipe});
    }
}

const Algorithm* nextToCompare(const Comparison& comparison) {
    for (const Algorithm& algorithm : algorithms()) {
        if (comparison.rowOf(algorithm) == nullptr) return &algorithm;
    }
    return nullptr;
}

void updateComparison(WorkspaceState& state, ModelDocument& model) {
    Comparison& comparison = model.comparison;
    if (const BuildOptions& options = model.view.built.recipe.options; comparison.options != options) {
        comparison = {options};
    }
    if (model.tab == Tab::Compare && !comparison.started) comparison.started = comparison.running = true;
    if (std::optional<JobResult> result = comparison.job.takeResult()) {
        Comparison::Row& row = comparison.rows[comparison.current];
        if (const auto* failure = std::get_if<JobFailure>(&*result)) row.failure = failure->message;
        if (const auto* measured = std::get_if<TreeMeasured>(&*result)) {
            row = {measured->statistics, measured->costs};
            if (measured->built) model.cache.add(*measured->built);
        }
    }
    if (!comparison.running || comparison.job) return;
    comparison.current = nextToCompare(comparison);
    if (comparison.current == nullptr) return stopComparing(comparison);
    const Recipe recipe{comparison.current, comparison.options};
    const std::optional<BuiltTree> known = model.cache.find(recipe);
    comparison.job =
        Job(state.jobs, recipe.algorithm->name,
            MeasureTree{{model.tree().scene, recipe}, known ? known->model->tree : nullptr, TreeCache::kMostCorners});
}

}  // namespace

std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state) {
    std::vector<const Algorithm*> offered;
    if (state.plan) {
        for (const std::string_view name : planAlgorithms()) offered.push_back(&findAlgorithm(name));
    } else {
        for (const Algorithm& algorithm : algorithms()) offered.push_back(&algorithm);
    }
    return offered;
}

void stepAlgorithm(WorkspaceState& state, int step) {
    const std::vector<const Algorithm*> all = algorithmsOnOffer(state);
    const size_t place = std::ranges::find(all, state.shownRecipe().algorithm) - all.begin();
    apply(state, ChooseAlgorithm{all[(place + all.size() + step) % all.size()]});
}

void apply(WorkspaceState& state, const ChooseAlgorithm& action) {
    if (std::ranges::count(algorithmsOnOffer(state), action.algorithm) == 0) return;
    (state.plan ? state.plan->recipe : state.recipe).algorithm = action.algorithm;
}

void apply(WorkspaceState& state, const SetBuildOptions& action) { state.recipe.options = action.options; }

void apply(WorkspaceState& state, Document& /*document*/, const ChooseSplit& action) {
    if (state.plan) return chooseSplit(*state.plan, action.choice.algorithm);
    ModelDocument& model = state.model.value();
    if (model.split && model.split->choice == action.choice) return;
    model.split.reset();
    if (action.choice.any()) model.split = {action.choice, model.view.built.recipe.options, state.look.shading};
}

void stopComparing(Comparison& comparison) {
    comparison.job = {};
    comparison.running = false;
}

void skipComparing(Comparison& comparison) {
    if (comparison.job) comparison.rows[comparison.current] = {.failure = "It was skipped.", .skipped = true};
    comparison.job = {};
}

bool isComplete(const Comparison& comparison) { return nextToCompare(comparison) == nullptr; }

void updateTrees(WorkspaceState& state, ModelDocument& model) {
    updateShownTree(state, model);
    if (model.split) updateSplit(state, model, *model.split);
    updateComparison(state, model);
}

}  // namespace bspwalk
