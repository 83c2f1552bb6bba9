#include "workspace/model/comparing.h"

#include <fmt/core.h>
#include "system/text.h"
#include "workspace/jobs/sweeping.h"

namespace bspwalk {

const Algorithm* nextToCompare(const Comparison& comparison) {
    for (const Algorithm* algorithm : algorithmsFor(comparison.options)) {
        const Comparison::Row* row = comparison.rowOf(*algorithm);
        if (row == nullptr || !comparison.isCurrent(*row)) return algorithm;
    }
    return nullptr;
}

std::vector<const Algorithm*> algorithmsFor(const BuildOptions& options) {
    std::vector<const Algorithm*> all;
    for (const Algorithm& algorithm : algorithms()) all.push_back(&algorithm);
    if (options.given) all.push_back(&givenAlgorithm());
    return all;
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
    for (const Algorithm* algorithm : algorithmsFor(comparison.options)) {
        const Comparison::Row* row = comparison.rowOf(*algorithm);
        if (row == nullptr || !comparison.isCurrent(*row)) continue;
        const Statistics& made = row->statistics;
        const QueryCosts& costs = row->costs;
        std::string figures =
            fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},", made.faces, made.mergedFaces, made.nodes,
                        made.fragments, made.extraFragments(), made.size(), made.height, made.seconds,
                        made.fallbackShare(), costs.pointNodes, costs.rayNodes, costs.rayFragments, costs.lineCells,
                        costs.lineNodes, costs.rayNodesFromRoot, costs.lineNodesFromRoot);
        if (!row->failure.empty()) std::erase_if(figures, [](char letter) { return letter != ','; });
        text +=
            fmt::format("{},{},{}{}\n", algorithm->name, comparison.options.seed, figures, quoteForCsv(row->failure));
    }
    return text;
}

void updateComparison(WorkspaceState& state, ModelDocument& model) {
    Comparison& comparison = model.comparison;
    const BuildOptions& options = model.view.built.recipe.options;
    // Planes that have just been opened join the table unasked.
    if (options.given != comparison.options.given) comparison.started = false;
    comparison.options = options;
    if (model.tab == Tab::Compare && !comparison.started) comparison.started = comparison.running = true;
    if (std::optional<JobResult> result = comparison.job.takeResult()) {
        Comparison::Row& row = comparison.rows.emplace_back(Comparison::Row{comparison.current});
        if (const auto* failure = std::get_if<JobFailure>(&*result)) row.failure = failure->message;
        if (const auto* measured = std::get_if<TreeMeasured>(&*result)) {
            row = {comparison.current, measured->statistics, measured->costs};
            if (measured->built) model.cache.add(*measured->built);
        }
    }
    if (!comparison.running || comparison.job) return;
    const Algorithm* next = nextToCompare(comparison);
    if (next == nullptr) return stopComparing(comparison);
    comparison.current = comparison.wantedOf(*next);
    const Recipe recipe{next, options};
    const std::optional<BuiltTree> known = model.cache.find(recipe);
    comparison.maxBytes = size_t(kMemoryShareToCompare * double(freeMemory()));
    comparison.job = Job(state.jobs, next->name,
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
