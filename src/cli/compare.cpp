#include <fmt/format.h>

#include "analysis/query_costs.h"
#include "analysis/survey.h"
#include "bsp/algorithms/given.h"
#include "bsp/algorithms/optimum.h"
#include "bsp/builder.h"
#include "cli/model_tables.h"
#include "cli/offscreen_renderer.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "figure/sweep_plot.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "io/model_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "system/terminal.h"
#include "system/text.h"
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

void readSweep(const std::string& word, Sweep& sweep) {
    const size_t equals = std::min(word.find('='), word.size());
    const auto parameter =
        std::ranges::find(sweptParameters(), lowerCase(trim(word.substr(0, equals))), &SweptParameter::name);
    if (parameter == sweptParameters().end() || equals == word.size()) {
        throw Failure("tau, weight, rounds-a, fatness or count, then = and values");
    }
    sweep.parameter = &*parameter;
    try {
        sweep.values = parseSweptValues(*parameter, std::string_view(word).substr(equals + 1));
    } catch (const Failure& failure) {
        throw Failure(fmt::format("other values ({})", failure.what()));
    }
}

class CompareCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            {"algorithms", Option::Kind::Word, "A,B", "Which to build (default: all)",
             [this](const std::string& list) {
                 std::ranges::transform(splitList(list), std::back_inserter(algorithms_), readAlgorithmName);
             }},
            wholeOption("seeds", sweep_.seeds, 1, 10'000, "A row for each of the seeds 1 to N (default: only --seed)"),
            {"sweep", Option::Kind::Word, "NAME=A,B,...",
             "A row for each value of tau, weight, rounds-a or fatness; or of count, with a kind of 'generate' as "
             "INPUT",
             [this](const std::string& word) { readSweep(word, sweep_); }},
            wordOption("plot", "FILE", plot_, "Also draw the sizes, to a .svg or .png"),
            switchOption("csv", csv_, "Print comma-separated values"),
            timeOption(time_)};
        return {"compare",
                "Build with each algorithm, and tabulate size, time and query cost",
                {"INPUT...", "Models, plans, or 'demo'", true, &inputs_},
                own + inputOptions() + without(wholeTreeOptions(recipe_), {"algorithm"}) + jsonOption()};
    }

    void run() override;

private:
    bool sweepsCount();
    const PlanGenerator* planGeneratorOf();
    Measurer measurerFor();
    std::vector<const Algorithm*> algorithmsToCompare();
    std::vector<SweepCase> casesToCompare();
    Report rowOf(const SweepCase& tried, const Measurer& measurer);
    Report compareOne();
    void checkFlags();

    Words inputs_;
    std::vector<SweepRow> rows_;
    std::shared_ptr<const Scene> scene_;

    RecipeOptions recipe_;
    std::optional<double> time_;
    Words algorithms_;
    Sweep sweep_;
    std::optional<std::string> plot_;
    bool csv_ = false;
};

bool CompareCommand::sweepsCount() { return sweep_.parameter != nullptr && sweep_.parameter->isCount(); }

const PlanGenerator* CompareCommand::planGeneratorOf() {
    const auto found = std::ranges::find(planGenerators(), input.path, &PlanGenerator::name);
    return sweepsCount() && found != planGenerators().end() ? &*found : nullptr;
}

Measurer CompareCommand::measurerFor() {
    if (const PlanGenerator* generator = planGeneratorOf()) {
        return [this, generator](const SweepCase& tried, Progress& progress) {
            const auto count = size_t(tried.value);
            if (count > kMaxPlanCount) {
                throw Failure(fmt::format("the count for a plan is at most {}", kMaxPlanCount));
            }
            return measurePlan(generator->make(count, defaultMovers(count), tried.options.seed), time_.value_or(0),
                               tried, progress);
        };
    }
    if (sweepsCount()) {
        if (std::ranges::count(generators(), input.path, &Generator::name) == 0) {
            throw UsageError(input.name() +
                             " is no kind of 'bspwalk generate', such as rods, which --sweep count needs");
        }
        return [this](const SweepCase& tried, Progress& progress) {
            return measureModel(generateCase(input.path, tried, input.loading.scene, progress), tried, progress);
        };
    }
    if (input.isPlan()) {
        return [this, plan = input.loadPlan(time_.value_or(0))](const SweepCase& tried, Progress& progress) {
            return measurePlan(plan, time_.value_or(0), tried, progress);
        };
    }
    scene_ = input.loadModel();
    return
        [scene = scene_](const SweepCase& tried, Progress& progress) { return measureModel(scene, tried, progress); };
}

// Unless they are named, those that heed the swept parameter.
std::vector<const Algorithm*> CompareCommand::algorithmsToCompare() {
    std::vector<const Algorithm*> chosen;
    const bool isPlan = input.isPlan() || planGeneratorOf() != nullptr;
    for (const std::string& name : algorithms_) chosen.push_back(&findAlgorithm(name));
    const SweptParameter* parameter = sweep_.parameter;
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
    if (recipe_.optimum && isPlan) throw UsageError("--optimum is for models");
    return chosen;
}

std::vector<SweepCase> CompareCommand::casesToCompare() {
    BuildOptions options = recipe_.build;
    std::vector<SweepCase> cases = casesOf(sweep_, algorithmsToCompare(), options);
    const auto add = [&](const Algorithm& algorithm) {
        std::ranges::copy(casesOf(sweep_, std::array{&algorithm}, options), std::back_inserter(cases));
    };
    for (const std::shared_ptr<const GivenCuts>& given : input.loadTrees(recipe_)) {
        options.given = given;
        add(givenAlgorithm());
    }
    options.given = nullptr;
    if (recipe_.optimum) add(optimumAlgorithm());
    return cases;
}

Report valueOf(const SweptParameter& parameter, double value) {
    return parameter.isCount() ? Report(size_t(value)) : Report(value);
}

void printSpreads(const Sweep& sweep, std::span<const SweepRow> rows) {
    Report table = Report::array();
    for (const Spread& spread : spreadsOf(rows)) {
        Report& row = table.emplace_back(Report{{"algorithm", spread.name}});
        if (sweep.parameter != nullptr) row[sweep.parameter->name] = valueOf(*sweep.parameter, spread.value);
        row.update({{"seeds", spread.builds},
                    {"mean_size", spread.meanSize},
                    {"least", spread.minSize},
                    {"greatest", spread.maxSize}});
    }
    fmt::print("\n");
    print(table, false);
}

// Each row is held to the optimum of its own seed and value, since the planes on offer depend on those.
void scoreAgainstOptimum(Report& table, std::span<const SweepCase> cases) {
    for (size_t best = 0; best < cases.size(); ++best) {
        if (cases[best].algorithm != &optimumAlgorithm() || !table[best].contains("fragments")) continue;
        for (size_t i = 0; i < cases.size(); ++i) {
            if (cases[i].value != cases[best].value || cases[i].options.seed != cases[best].options.seed ||
                !table[i].contains("fragments")) {
                continue;
            }
            table[i]["over_optimum"] = table[i]["fragments"].get<int64_t>() - table[best]["fragments"].get<int64_t>();
        }
    }
}

Report CompareCommand::rowOf(const SweepCase& tried, const Measurer& measurer) {
    const std::string name = nameOfTree(*tried.algorithm, tried.options);
    Report row = Report::object();
    if (inputs_.size() > 1) row["model"] = input.name();
    row["algorithm"] = name;
    if (tried.options.given) row["tree"] = tried.options.given->name;
    if (sweep_.parameter != nullptr) row[sweep_.parameter->name] = valueOf(*sweep_.parameter, tried.value);
    if (sweep_.seeds > 0) row["seed"] = tried.options.seed;
    try {
        TerminalProgress progress(name);
        const Measured measured = namingSizeFlag([&] { return measurer(tried, progress); });
        row.update(withCosts(reportOf(name, tried.options.seed, measured.statistics), measured.costs));
        const bool isNewTree = rows_.empty() || rows_.back().tried.options.given != tried.options.given;
        if (tried.options.given && isNewTree) {
            printWarning(misfitOf(*tried.options.given, measured.statistics, tried.options.finish));
        }
        rows_.push_back({tried, measured.statistics});
    } catch (const Failure& failure) {
        row["error"] = failure.what();
    } catch (const std::bad_alloc&) {
        row["error"] = "there is not enough memory";
    }
    if (!json_) row.erase("cuts");
    for (const std::string minor : {"seed", "faces", "merged_faces", "ray_nodes_from_root", "line_nodes_from_root"}) {
        const bool varies = (minor == "seed" && sweep_.seeds > 0) || (minor == "faces" && sweepsCount());
        if (!json_ && !csv_ && !varies) row.erase(minor);
    }
    return row;
}

Report CompareCommand::compareOne() {
    const std::vector<SweepCase> cases = casesToCompare();
    scene_ = nullptr;
    const Measurer measurer = measurerFor();
    Report table = Report::array();
    for (const SweepCase& tried : cases) table.push_back(rowOf(tried, measurer));
    scoreAgainstOptimum(table, cases);
    return table;
}

void CompareCommand::checkFlags() {
    const Sweep& sweep = sweep_;
    if (inputs_.size() > 1 && (plot_ || !recipe_.treeFiles.empty())) {
        throw UsageError("--plot and --tree are for one input");
    }
    if (json_ && csv_) throw UsageError("choose one of --json and --csv");
    if (sweep.seeds > 0 && recipe_.build.seed != BuildOptions().seed) {
        throw UsageError("--seeds takes the seeds from 1, so leave out --seed");
    }
    if (plot_) {
        if (extensionOf(*plot_) != ".svg" && extensionOf(*plot_) != ".png") {
            throw UsageError("--plot writes a .svg or .png file");
        }
        if (sweep == Sweep()) throw UsageError("--plot needs --seeds or --sweep");
        input.reserveOutput(*plot_);
    }
}

void CompareCommand::run() {
    input.path = inputs_.at(0);
    checkFlags();
    // A mistyped name should not come to light only after the others have been built.
    for (const std::string& path : inputs_) {
        if (inputs_.size() > 1 && !sweepsCount() && !hasPlanExtension(path)) checkModelPath(path);
    }
    Report table = Report::array();
    for (const std::string& path : inputs_) {
        input.path = path;
        for (Report& row : compareOne()) table.push_back(std::move(row));
    }
    const bool isForReading = !csv_ && !json_;
    if (isForReading && inputs_.size() > 1) {
        return printByModel(table, sweep_.parameter != nullptr ? sweep_.parameter->name : nullptr);
    }
    csv_ ? printCsv(table) : print(table, json_);
    if (isForReading && sweep_.seeds > 1 && !rows_.empty()) printSpreads(sweep_, rows_);
    if (isForReading && scene_) printRemark(remarkOnCrossings(*scene_));
    if (!plot_) return;
    Figure figure{{Vec2(0), Vec2(900, 520)}};
    drawPlot(figure, plotOf(sweep_, rows_), figure.area, 17);
    writeFigure(*plot_, figure);
}

}  // namespace

SubcommandPointer makeCompareCommand() { return std::make_unique<CompareCommand>(); }

}  // namespace bspwalk
