#include "workspace/work.h"

#include "plan/plan_algorithms.h"
#include "workspace/opening.h"
#include "workspace/plan/editing.h"

namespace bspwalk {
namespace {

const Job* awaitedPlanJob(const WorkspaceState& state) {
    constexpr double kSecondsUnnoticed = 0.4;
    if (!state.plan || state.plan->secondsWorking < kSecondsUnnoticed) return nullptr;
    if (state.plan->editing) return &state.plan->editing;
    return state.plan->posing && !state.plan->isKinetic() ? &state.plan->posing : nullptr;
}

}  // namespace

const Job* awaitedJob(const WorkspaceState& state) {
    if (state.opening && state.opening->job) return &state.opening->job;
    if (state.exporting) return &state.exporting;
    if (state.shownModel() != nullptr && state.shownModel()->readingCuts) return &state.shownModel()->readingCuts;
    if (state.shownModel() != nullptr && state.shownModel()->build) return &state.shownModel()->build;
    if (state.shownModel() != nullptr && state.shownModel()->findingWays) return &state.shownModel()->findingWays;
    return awaitedPlanJob(state);
}

void cancelAwaitedJob(WorkspaceState& state) {
    const Job* job = awaitedJob(state);
    if (job == &state.exporting) {
        state.exporting = {};
    } else if (state.plan && job == &state.plan->editing) {
        cancelEdits(*state.plan);
    } else if (state.plan && job == &state.plan->posing) {
        state.plan->recipe.algorithm = &kineticAlgorithm();
    } else if (state.model && job == &state.model->readingCuts) {
        state.model->readingCuts = {};
    } else if (state.model && job == &state.model->findingWays) {
        state.model->findingWays = {};
    } else if (state.model && job == &state.model->build) {
        state.recipe = state.model->view.built.recipe;
    } else {
        cancelOpening(state);
    }
}

bool isWorking(const WorkspaceState& state) {
    const std::optional<ModelDocument>& model = state.model;
    const std::optional<PlanDocument>& plan = state.plan;
    return (state.opening && state.opening->job) || state.exporting ||
           (state.shown() != nullptr && state.shown()->view.explaining) ||
           (model && (model->build || ((model->query.job || model->findingWays) && !state.plan) ||
                      model->comparison.job || model->sweep.job || model->readingCuts ||
                      (model->smallPlan.tree && model->smallPlan.tree->job && !state.plan) ||
                      (model->split && model->split->job))) ||
           (plan && (plan->editing || plan->posing || (plan->split && plan->split->posing) ||
                     (plan->events.held && plan->events.held->studying)));
}

}  // namespace bspwalk
