#include <fmt/format.h>

#include "analysis/query_costs.h"
#include "bsp/algorithms/given.h"
#include "bsp/builder.h"
#include "cli/offscreen_renderer.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "figure/sweep_plot.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "system/terminal.h"
#include "workspace/jobs/sweeping.h"

namespace bspwalk {
namespace {

Report withCosts(Report row, const QueryCosts& costs) {
    row.update({{"point_nodes", costs.pointNodes},
                {"ray_nodes", costs.rayNodes},
                {"ray_fragments", costs.rayFragments},
                {"line_cells", costs.lineCells},
                {"line_nodes", costs.lineNodes},
                {"ray_nodes_from_root", costs.rayNodesFromRoot},
                {"line_nodes_from_root", costs.lineNodesFromRoot}});
    return row;
}

struct Measured {
    Statistics statistics;
    QueryCosts costs;
};
using Measurer = std::function<Measured(const SweepCase&, Progress&)>;

Measured measureModel(const std::shared_ptr<const Scene>& scene, const SweepCase& tried, Progress& progress) {
    const std::shared_ptr<const Tree> tree = buildTree(scene, *tried.algorithm, tried.options, progress);
    return {measure(*tree), measureQueries(*tree, progress)};
}

// The queries are put to the plan raised into walls.
Measured measurePlan(const Plan& plan, double time, const SweepCase& tried, Progress& progress) {
    const PlanTree tree = buildPlanTree(plan, time, tried.algorithm->name, tried.options, progress);
    return {measure(tree), measureQueries(*raise(plan, time, tree, plan.bounds()), progress)};
}

bool sweepsCount(const Options& options) {
    return options.sweep.parameter != nullptr && options.sweep.parameter->isCount();
}

const PlanGenerator* planGeneratorOf(const Options& options) {
    const auto found = std::ranges::find(planGenerators(), options.input, &PlanGenerator::name);
    return sweepsCount(options) && found != planGenerators().end() ? &*found : nullptr;
}

Measurer measurerFor(const Options& options) {
    if (const PlanGenerator* generator = planGeneratorOf(options)) {
        return [&options, generator](const SweepCase& tried, Progress& progress) {
            const auto count = size_t(tried.value);
            if (count > kMaxPlanCount) {
                throw Failure(fmt::format("the count for a plan is at most {}", kMaxPlanCount));
            }
            return measurePlan(generator->make(count, defaultMovers(count), tried.options.seed), options.time, tried,
                               progress);
        };
    }
    if (sweepsCount(options)) {
        if (std::ranges::count(generators(), options.input, &Generator::name) == 0) {
            throw UsageError(nameOf(options.input) +
                             " is no kind of 'bspwalk generate', such as rods, which --sweep count needs");
        }
        return [&options](const SweepCase& tried, Progress& progress) {
            return measureModel(generateCase(options.input, tried, options.scene, progress), tried, progress);
        };
    }
    if (hasPlanExtension(options.input)) {
        return [&options, plan = loadPlanInput(options)](const SweepCase& tried, Progress& progress) {
            return measurePlan(plan, options.time, tried, progress);
        };
    }
    return [scene = loadInput(options)](const SweepCase& tried, Progress& progress) {
        return measureModel(scene, tried, progress);
    };
}

// Unless they are named, those that heed the swept parameter.
std::vector<const Algorithm*> algorithmsToCompare(const Options& options) {
    std::vector<const Algorithm*> chosen;
    const bool isPlan = hasPlanExtension(options.input) || planGeneratorOf(options) != nullptr;
    for (const std::string& name : options.algorithms) chosen.push_back(&findAlgorithm(name));
    const SweptParameter* parameter = options.sweep.parameter;
    const auto isDeaf = [&](const Algorithm* algorithm) {
        return parameter != nullptr && !parameter->isHeededBy(*algorithm);
    };
    for (const Algorithm* algorithm : chosen) {
        if (isDeaf(algorithm)) {
            printWarning(
                fmt::format("{} has no {}, so its rows will not vary with it", algorithm->name, parameter->name));
        }
    }
    if (chosen.empty()) {
        if (isPlan) {
            std::ranges::transform(planAlgorithms(), std::back_inserter(chosen),
                                   [](std::string_view name) { return &findAlgorithm(name); });
        } else {
            std::ranges::transform(algorithms(), std::back_inserter(chosen),
                                   [](const Algorithm& algorithm) { return &algorithm; });
        }
        std::erase_if(chosen, isDeaf);
        if (chosen.empty()) throw UsageError(fmt::format("no algorithm for plans heeds {}", parameter->name));
    }
    if (options.build.given) chosen.push_back(&givenAlgorithm());
    return chosen;
}

Report valueOf(const SweptParameter& parameter, double value) {
    return parameter.isCount() ? Report(size_t(value)) : Report(value);
}

void printSpreads(const Sweep& sweep, std::span<const SweepRow> rows) {
    Report table = Report::array();
    for (const Spread& spread : spreadsOf(rows)) {
        Report& row = table.emplace_back(Report{{"algorithm", spread.algorithm->name}});
        if (sweep.parameter != nullptr) row[sweep.parameter->name] = valueOf(*sweep.parameter, spread.value);
        row.update({{"seeds", spread.builds},
                    {"mean_size", spread.meanSize},
                    {"least", spread.minSize},
                    {"greatest", spread.maxSize}});
    }
    fmt::print("\n");
    print(table, false);
}

}  // namespace

void runCompare(const Options& options) {
    const Sweep& sweep = options.sweep;
    if (options.json && options.csv) throw UsageError("choose one of --json and --csv");
    if (sweep.seeds > 0 && options.build.seed != BuildOptions().seed) {
        throw UsageError("--seeds takes the seeds from 1, so leave out --seed");
    }
    if (!options.plotOutput.empty()) {
        if (extensionOf(options.plotOutput) != ".svg" && extensionOf(options.plotOutput) != ".png") {
            throw UsageError("--plot writes a .svg or .png file");
        }
        if (sweep == Sweep()) throw UsageError("--plot needs --seeds or --sweep");
        checkOutput(options);
    }
    const std::vector<SweepCase> cases = casesOf(sweep, algorithmsToCompare(options), options.build);
    const Measurer measurer = measurerFor(options);

    Report table = Report::array();
    std::vector<SweepRow> rows;
    for (const SweepCase& tried : cases) {
        Report row{{"algorithm", tried.algorithm->name}};
        if (sweep.parameter != nullptr) row[sweep.parameter->name] = valueOf(*sweep.parameter, tried.value);
        if (sweep.seeds > 0) row["seed"] = tried.options.seed;
        try {
            TerminalProgress progress(tried.algorithm->name);
            const Measured measured = namingSizeFlag([&] { return measurer(tried, progress); });
            row.update(
                withCosts(reportOf(tried.algorithm->name, tried.options.seed, measured.statistics), measured.costs));
            rows.push_back({tried, measured.statistics});
            if (&tried == &cases.back() && options.build.given) {
                printWarning(misfitOf(*options.build.given, measured.statistics));
            }
        } catch (const Failure& failure) {
            row["error"] = failure.what();
        } catch (const std::bad_alloc&) {
            row["error"] = "there is not enough memory";
        }
        if (!options.json) row.erase("cuts");
        for (const std::string minor :
             {"seed", "faces", "merged_faces", "ray_nodes_from_root", "line_nodes_from_root"}) {
            const bool varies = (minor == "seed" && sweep.seeds > 0) || (minor == "faces" && sweepsCount(options));
            if (!options.json && !options.csv && !varies) row.erase(minor);
        }
        table.push_back(row);
    }
    options.csv ? printCsv(table) : print(table, options.json);
    if (sweep.seeds > 1 && !options.csv && !options.json && !rows.empty()) printSpreads(sweep, rows);
    if (options.plotOutput.empty()) return;
    Figure figure{{Vec2(0), Vec2(900, 520)}};
    drawPlot(figure, plotOf(sweep, rows), figure.area, 17);
    writeFigure(options.plotOutput, figure);
}

}  // namespace bspwalk
