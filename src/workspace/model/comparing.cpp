#include "workspace/model/comparing.h"

#include <fmt/core.h>
#include "analysis/survey.h"
#include "bsp/algorithms/optimum.h"
#include "system/text.h"
#include "workspace/jobs/sweeping.h"
#include "workspace/work.h"

namespace bspwalk {

const Contender* nextToCompare(const Comparison& comparison) {
    for (const Contender& contender : comparison.contenders) {
        const Comparison::Row* row = comparison.rowOf(contender);
        if (row == nullptr || !comparison.isCurrent(*row)) return &contender;
    }
    return nullptr;
}

std::vector<Contender> contendersOf(const WorkspaceState& state) {
    std::vector<Contender> all;
    for (const Algorithm& algorithm : algorithms()) all.push_back({&algorithm});
    for (const std::shared_ptr<const GivenCuts>& given : state.trees) all.push_back({&givenAlgorithm(), given});
    // A tree stays on screen if the build of one that replaced it on this list is cancelled.
    if (const Contender wanted = Contender::of(state.recipe); wanted.given && std::ranges::count(all, wanted) == 0) {
        all.push_back(wanted);
    }
    const bool isSmall = state.model && state.model->scene().faces.size() <= kMaxFacesForOptimum;
    if (isSmall || state.recipe.algorithm == &optimumAlgorithm()) all.push_back({&optimumAlgorithm()});
    return all;
}

std::optional<size_t> Comparison::fewestFragments() const {
    const Row* row = rowOf({&optimumAlgorithm()});
    return row != nullptr && row->failure.empty() && isCurrent(*row) ? std::optional(row->statistics.fragments)
                                                                     : std::nullopt;
}

void stopComparing(Comparison& comparison) {
    comparison.job = {};
    comparison.running = false;
}

void skipComparing(Comparison& comparison) {
    if (comparison.job) {
        comparison.rows.push_back({.recipe = comparison.current, .failure = "It was skipped.", .skipped = true});
    }
    comparison.job = {};
}

std::string csvOf(const Comparison& comparison) {
    std::string text =
        "algorithm,seed,faces,merged_faces,nodes,fragments,extra_fragments,size,height,seconds,fallback_share,"
        "point_nodes,ray_nodes,ray_fragments,line_cells,line_nodes,ray_nodes_from_root,line_nodes_from_root,error\n";
    for (const Contender& contender : comparison.contenders) {
        const Comparison::Row* row = comparison.rowOf(contender);
        if (row == nullptr || !comparison.isCurrent(*row)) continue;
        const Statistics& made = row->statistics;
        const QueryCosts& costs = row->costs;
        std::string figures =
            fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},", made.faces, made.mergedFaces, made.nodes,
                        made.fragments, made.extraFragments(), made.size(), made.height, made.seconds,
                        made.fallbackShare(), costs.pointNodes, costs.rayNodes, costs.rayFragments, costs.lineCells,
                        costs.lineNodes, costs.rayNodesFromRoot, costs.lineNodesFromRoot);
        if (!row->failure.empty()) std::erase_if(figures, [](char letter) { return letter != ','; });
        text += fmt::format("{},{},{}{}\n", quoteForCsv(contender.name()), comparison.options.seed, figures,
                            quoteForCsv(row->failure));
    }
    return text;
}

// They are counted once the user has come to the tree's figures, and has no build to wait for.
static void updateCrossings(WorkspaceState& state, ModelDocument& model) {
    if (const auto counted = collect<CrossingsCounted>(state, model.countingCrossings, [&] { model.crossings = ""; })) {
        model.crossings = counted->remark;
    }
    const bool isWanted = state.settings.value.panelOpen && (model.tab == Tab::Overview || model.tab == Tab::Compare);
    if (!isWanted || model.crossings || model.countingCrossings || isWorking(state)) return;
    // A small model's are counted sooner than a job could start.
    constexpr size_t kFewFaces = 2000;
    if (model.scene().faces.size() <= kFewFaces) {
        model.crossings = remarkOnCrossings(model.scene());
    } else {
        model.countingCrossings = Job(state.jobs, "Counting crossings", CountCrossings{model.tree().scene});
    }
}

void updateComparison(WorkspaceState& state, ModelDocument& model) {
    updateCrossings(state, model);
    Comparison& comparison = model.comparison;
    const BuildOptions& options = model.view.built.recipe.options;
    // Planes that have just been opened join the table unasked.
    if (std::vector<Contender> all = contendersOf(state); all != comparison.contenders) {
        comparison.contenders = std::move(all);
        comparison.started = false;
        std::erase_if(comparison.rows, [&](const Comparison::Row& row) {
            return std::ranges::count(comparison.contenders, Contender::of(row.recipe)) == 0;
        });
    }
    comparison.options = options;
    // A tree by hand is scored against the optimum.
    const bool isWanted = model.tab == Tab::Compare ||
                          (model.tab == Tab::ByHand && comparison.contenders.back().algorithm == &optimumAlgorithm());
    if (isWanted && !comparison.started) comparison.started = comparison.running = true;
    if (std::optional<JobResult> result = comparison.job.takeResult()) {
        Comparison::Row& row = comparison.rows.emplace_back(Comparison::Row{comparison.current});
        if (const auto* failure = std::get_if<JobFailure>(&*result)) row.failure = failure->message;
        if (const auto* measured = std::get_if<TreeMeasured>(&*result)) {
            row = {comparison.current, measured->statistics, measured->costs};
            if (measured->built) model.cache.add(*measured->built);
        }
    }
    if (!comparison.running || comparison.job) return;
    const Contender* next = nextToCompare(comparison);
    if (next == nullptr) return stopComparing(comparison);
    comparison.current = comparison.wantedOf(*next);
    const Recipe recipe = next->recipeWith(options);
    const std::optional<BuiltTree> known = model.cache.find(recipe);
    comparison.maxBytes = size_t(kMemoryShareToCompare * double(freeMemory()));
    comparison.job = Job(state.jobs, next->label(),
                         MeasureTree{{model.tree().scene, recipe},
                                     known && known->statistics.tangles() == 0 ? known->model->tree : nullptr,
                                     model.cache.maxCorners()});
}

void apply(WorkspaceState& state, ModelDocument& model, const RunSweep& action) {
    Sweep sweep{action.seeds, action.parameter};
    if (sweep.parameter != nullptr) sweep.values = parseSweptValues(*sweep.parameter, action.values);
    if (action.algorithms.empty()) throw Failure("Tick at least one algorithm.");
    stopComparing(model.comparison);
    const bool isCount = sweep.parameter != nullptr && sweep.parameter->isCount();
    model.sweep = {sweep, isCount ? action.generator : "", casesOf(sweep, action.algorithms, state.recipe.options)};
}

void updateSweep(WorkspaceState& state, ModelDocument& model) {
    SweepState& sweep = model.sweep;
    if (const std::optional<JobResult> result = sweep.job.takeResult()) {
        if (const auto* failure = std::get_if<JobFailure>(&*result)) sweep.failures.push_back(failure->message);
        if (const auto* row = std::get_if<SweepRow>(&*result)) sweep.rows.push_back(*row);
    }
    if (sweep.job || sweep.started == sweep.cases.size()) return;
    const SweepCase& next = sweep.cases[sweep.started++];
    sweep.job = Job(state.jobs, next.algorithm->name,
                    MeasureCase{next, sweep.generator.empty() ? model.tree().scene : nullptr, sweep.generator});
}

}  // namespace bspwalk
