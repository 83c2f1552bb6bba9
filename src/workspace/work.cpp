#include "workspace/work.h"

#include "plan/plan_algorithms.h"
#include "workspace/files/opening.h"
#include "workspace/plan/editing.h"

namespace bspwalk {
namespace {

struct RunningJob {
    const Job* job;
    // Only a job that the user waits for has this.
    void (*cancel)(WorkspaceState& state);
};

// Lists the jobs that are under way, and that the step will collect. The user waits for the first that can be
// cancelled.
std::vector<RunningJob> runningJobs(const WorkspaceState& state) {
    constexpr double kSecondsUnnoticed = 0.4;
    std::vector<RunningJob> jobs;
    const auto add = [&](const Job& job, void (*cancel)(WorkspaceState&) = nullptr, bool isAwaited = true) {
        if (job) jobs.push_back({&job, isAwaited ? cancel : nullptr});
    };
    if (state.opening) add(state.opening->job, cancelOpening);
    add(state.exporting, [](WorkspaceState& now) { now.exporting = {}; });
    if (state.shown() != nullptr) add(state.shown()->view.explaining);
    if (const std::optional<ModelDocument>& model = state.model) {
        add(
            model->readingCuts, [](WorkspaceState& now) { now.model.value().readingCuts = {}; }, !state.plan);
        add(
            model->build, [](WorkspaceState& now) { now.recipe = now.model.value().view.built.recipe; }, !state.plan);
        add(model->comparison.job);
        add(model->countingCrossings);
        add(model->sweep.job);
        if (model->split) add(model->split->job);
        if (model->split && model->split->view && !state.plan) add(model->split->view->explaining);
    }
    if (const ModelDocument* model = state.shownModel()) {
        add(model->findingWays, [](WorkspaceState& now) { now.model.value().findingWays = {}; });
        add(model->query.job);
        if (model->smallPlan.tree) add(model->smallPlan.tree->job);
    }
    if (const std::optional<PlanDocument>& plan = state.plan) {
        const bool isSlow = plan->secondsWorking >= kSecondsUnnoticed;
        add(
            plan->editing, [](WorkspaceState& now) { cancelEdits(now.plan.value()); }, isSlow);
        add(
            plan->posing, [](WorkspaceState& now) { now.plan.value().recipe.algorithm = &kineticAlgorithm(); },
            isSlow && !plan->isKinetic());
        add(plan->timeline.listing);
        if (plan->split) add(plan->split->posing);
        if (plan->events.held) add(plan->events.held->studying);
    }
    return jobs;
}

RunningJob findAwaited(const WorkspaceState& state) {
    for (const RunningJob& running : runningJobs(state)) {
        if (running.cancel != nullptr) return running;
    }
    return {};
}

}  // namespace

const Job* awaitedJob(const WorkspaceState& state) { return findAwaited(state).job; }

// An exported page would be left with nothing to show.
bool canCancel(const WorkspaceState& state) {
    return awaitedJob(state) != nullptr && (!state.carried || state.shown() != nullptr);
}

void cancelAwaitedJob(WorkspaceState& state) {
    if (canCancel(state)) findAwaited(state).cancel(state);
}

bool isWorking(const WorkspaceState& state) { return !runningJobs(state).empty(); }

}  // namespace bspwalk
