#include "workspace/model/trees.h"

#include <algorithm>

#include "paint/inspect/split_changes.h"
#include "plan/plan_algorithms.h"
#include "workspace/model/comparing.h"
#include "workspace/plan/posing.h"
#include "workspace/view/layout.h"
#include "workspace/view/replay.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

void noteEarlierTree(const WorkspaceState& state, ModelDocument& model, const BuiltTree& before) {
    model.earlier = {Contender::of(before.recipe).label(), before.statistics};
    const Shot shot = shotOf(state, model);
    if (shot.isOfTheTree() || model.tab == Tab::ByHand || state.recording || before.model == model.view.built.model) {
        return;
    }
    model.earlier->changes =
        std::make_shared<const SplitChanges>(findSplitChanges(*before.model, *model.view.built.model, shot));
}

// What is on screen stays until its successor is whole. A model that is about to be replaced is not built again.
void updateShownTree(WorkspaceState& state, ModelDocument& model) {
    const bool isWanted =
        state.recipe != model.view.built.recipe && !(state.opening && !state.opening->request.source.isPlan());
    if (!isWanted || model.building != state.recipe) model.build = {};
    if (!isWanted) return;
    std::optional<BuiltTree> built = model.cache.find(state.recipe);
    if (std::optional<JobResult> result = model.build.takeResult()) {
        if (const auto* failure = std::get_if<JobFailure>(&*result)) {
            if (failure->gaveUp) model.givenUp.push_back(state.recipe);
            state.recipe = model.view.built.recipe;
            state.notices.failure = failure->message;
            return;
        }
        built = std::get<BuiltTree>(*result);
    }
    if (built) {
        model.build = {};
        std::erase(model.givenUp, built->recipe);
        model.cache.add(*built);
        // The same step of another algorithm is what one wants to see next.
        const TreeView before = std::exchange(model.view, TreeView(*built));
        if (before.cutsMade) apply(state, model, ReplayTo{*before.cutsMade});
        noteEarlierTree(state, model, before.built);
        dropStaleFilter(state);
        state.notices.failure.clear();
        if (const std::string misfit = misfitOf(*built); !misfit.empty()) state.notices.tell(misfit);
    } else if (!model.build) {
        model.building = state.recipe;
        model.build = Job(state.jobs, "Building with " + Contender::of(state.recipe).label(),
                          BuildTree{model.tree().scene, state.recipe});
    }
}

// A failure is told, and closes the split.
void updateSplit(WorkspaceState& state, ModelDocument& model, SplitView& split) {
    const Recipe recipe{split.choice.algorithm, model.view.built.recipe.options};
    if (split.choice.zBuffer ? split.shading != state.style.shading : split.options != recipe.options) {
        split = {.choice = split.choice,
                 .options = recipe.options,
                 .shading = state.style.shading,
                 .isOnTheLeft = split.isOnTheLeft};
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

}  // namespace

std::vector<Contender> contendersOnOffer(const WorkspaceState& state) {
    if (!state.plan) return contendersOf(state);
    std::vector<Contender> offered;
    for (const std::string_view name : planAlgorithms()) offered.push_back({&findAlgorithm(name)});
    return offered;
}

std::vector<const Algorithm*> algorithmsOnOffer(const WorkspaceState& state) {
    std::vector<const Algorithm*> offered;
    for (const Contender& one : contendersOnOffer(state)) {
        if (!one.given || one.given == state.recipe.options.given) offered.push_back(one.algorithm);
    }
    return offered;
}

void offerTree(WorkspaceState& state, const std::shared_ptr<const GivenCuts>& given) {
    const auto same = std::ranges::find(state.trees, given->path, [](const auto& one) { return one->path; });
    (same != state.trees.end() ? *same : state.trees.emplace_back()) = given;
    std::shared_ptr<const GivenCuts>& chosen = state.recipe.options.given;
    if (!chosen || chosen->path == given->path) chosen = given;
}

void fadeChanges(WorkspaceState& state, ModelDocument& model, double seconds) {
    constexpr double kSecondsMarked = 2.5;
    if (!model.earlier || !model.earlier->changes) return;
    if ((model.earlier->secondsMarked += seconds) > kSecondsMarked || state.wantsScreenshot) {
        model.earlier->changes = nullptr;
    } else {
        state.animating = true;
    }
}

void dropStaleFilter(WorkspaceState& state) {
    CutKinds& kinds = state.style.cuts.kinds;
    const auto isLetIn = [&](CutKind kind) { return (kinds & bitOf(kind)) != 0; };
    if (std::ranges::any_of(state.shown()->index().kinds, isLetIn)) return;
    kinds = kAllCutKinds;
    if (state.style.cuts.shown) {
        state.notices.tell("This tree has no cut of the kind that was shown, so all kinds show.");
    }
}

std::string misfitOf(const BuiltTree& built) {
    return built.recipe.algorithm == &givenAlgorithm()
               ? misfitOf(*built.recipe.options.given, built.statistics, built.recipe.options.finish)
               : "";
}

SplitContent besideOf(const WorkspaceState& state) {
    if (state.plan) return {state.plan->split ? state.plan->split->algorithm : nullptr};
    return state.model && state.model->split ? state.model->split->choice : SplitContent();
}

void toggleSideBySide(WorkspaceState& state) {
    ToolSettings& tools = state.tools;
    Style& style = state.style;
    if (const SplitContent beside = besideOf(state); beside.any()) {
        tools.lastBeside = beside.algorithm;
        style.outlines &= !std::exchange(tools.besideShowedOutlines, false);
        return apply(state, *state.shown(), ChooseSplit{});
    }
    std::vector<const Algorithm*> others = algorithmsOnOffer(state);
    std::erase(others, state.shownRecipe().algorithm);
    const Algorithm* chosen = others.front();
    for (const Algorithm* wanted : {&findAlgorithm("teller"), Recipe().algorithm, tools.lastBeside}) {
        if (std::ranges::count(others, wanted) > 0) chosen = wanted;
    }
    tools.besideShowedOutlines =
        !state.plan && !style.outlines && !style.cuts.shown && style.colouring == FragmentColouring::Material;
    style.outlines |= tools.besideShowedOutlines;
    apply(state, *state.shown(), ChooseSplit{{chosen}});
}

bool showsDifference(const WorkspaceState& state) {
    return state.style.showsDifference && state.shownModel() != nullptr && besideOf(state).algorithm != nullptr;
}

void toggleDifference(WorkspaceState& state) {
    state.style.showsDifference = !showsDifference(state);
    bool& showedBeside = state.tools.differenceShowedBeside;
    if (state.style.showsDifference) showedBeside = besideOf(state).algorithm == nullptr;
    if (!showedBeside) return;
    if (state.style.showsDifference) apply(state, *state.shown(), ChooseSplit{});
    toggleSideBySide(state);
}

void stepAlgorithm(WorkspaceState& state, int step) {
    const std::vector<Contender> all = contendersOnOffer(state);
    size_t place = std::ranges::find(all, Contender::of(state.shownRecipe())) - all.begin();
    const ModelDocument* model = state.shownModel();
    for (size_t tried = 0; tried < all.size(); ++tried) {
        place = (place + all.size() + step) % all.size();
        if (model == nullptr || std::ranges::count(model->givenUp, all[place].recipeWith(state.recipe.options)) == 0) {
            break;
        }
    }
    apply(state, ChooseAlgorithm{all[place].algorithm, all[place].given});
}

void apply(WorkspaceState& state, const ChooseAlgorithm& action) {
    if (!state.plan && std::ranges::count(state.trees, action.given) > 0) state.recipe.options.given = action.given;
    if (std::ranges::count(algorithmsOnOffer(state), action.algorithm) == 0) return;
    (state.plan ? state.plan->recipe : state.recipe).algorithm = action.algorithm;
}

void apply(WorkspaceState& state, const SetBuildOptions& action) {
    const std::shared_ptr<const GivenCuts> given = state.recipe.options.given;
    state.recipe.options = action.options;
    state.recipe.options.given = given;
}

void apply(WorkspaceState& state, Document& /*document*/, const ChooseSplit& action) {
    if (state.plan) return chooseSplit(*state.plan, action.choice.algorithm);
    ModelDocument& model = state.model.value();
    if (model.split && model.split->choice == action.choice) return;
    const bool isOnTheLeft = model.split && model.split->isOnTheLeft;
    model.split.reset();
    if (!action.choice.any()) return;
    model.split = {action.choice, model.view.built.recipe.options, state.style.shading};
    model.split->isOnTheLeft = isOnTheLeft;
}

void makeOtherHalfTheMain(WorkspaceState& state, ModelDocument& model) {
    if (!model.split || !model.split->view) return;
    SplitView& split = *model.split;
    std::swap(model.view, *split.view);
    split.view->selection = {};
    split.cutsBeyond = 0;
    model.earlier.reset();
    split.choice.algorithm = split.view->built.recipe.algorithm;
    split.isOnTheLeft = !split.isOnTheLeft;
    state.recipe = model.view.built.recipe;
}

void updateTrees(WorkspaceState& state, ModelDocument& model) {
    if (const auto read = collect<CutsRead>(state, model.readingCuts)) {
        state.recipe.algorithm = &givenAlgorithm();
        state.recipe.options.given = read->given;
        offerTree(state, read->given);
    }
    updateShownTree(state, model);
    if (model.split) updateSplit(state, model, *model.split);
    updateComparison(state, model);
    updateSweep(state, model);
}

}  // namespace bspwalk
