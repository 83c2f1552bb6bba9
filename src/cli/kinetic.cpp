#include <fmt/core.h>

#include "base/stopwatch.h"
#include "bsp/builder.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "cli/terminal_progress.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "plan/kinetic_tree.h"
#include "plan/plan_algorithms.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

class KineticCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            outputOption(output_, "Write the final tree as JSON"),
            realOption("from", "T", from_, -kMaxTime, kMaxTime, "When the tree is built"),
            realOption("until", "T", until_, -kMaxTime, kMaxTime,
                       "When it ends, which may be earlier (default: the last key)"),
            wordOption("plan-out", "FILE", planOutput_, "Write the plan as it was played, with collisions rewritten")};
        return {"kinetic",
                "Build a plan's tree and maintain it, event by event",
                {"PLAN", "A plan, or 'demo'"},
                own + only(inputOptions(), {"threads"}) + only(optionsOf(recipe_), {"algorithm", "seed", "max-size"}) +
                    jsonOption()};
    }

    void run() override;

private:
    RecipeOptions recipe_;
    std::optional<std::string> output_;
    std::optional<std::string> planOutput_;
    double from_ = 0;
    std::optional<double> until_;
};

void KineticCommand::run() {
    const std::string_view name = kineticAlgorithm().name;
    if (recipe_.algorithm && recipe_.algorithm != name) {
        throw UsageError(fmt::format("only {} is kinetic; 'bspwalk build --time' takes the others", name));
    }
    if (output_) input.reserveOutput(*output_);
    if (planOutput_) input.reserveOutput(*planOutput_);
    std::error_code ignored;
    if (output_ && planOutput_ && resolved(*output_) == resolved(*planOutput_) &&
        !std::filesystem::is_other(*output_, ignored)) {
        throw UsageError("the tree and the plan cannot both be written to " + nameOf(*output_));
    }

    const Plan plan = input.loadPlan(from_);
    const double until = until_.value_or(std::max(from_, plan.timeSpan().y));

    KineticTree kinetic(plan, recipe_.build.seed, from_);
    double seconds = 0;
    {
        TerminalProgress progress;
        progress.begin("Repairing the tree");
        const Stopwatch stopwatch;
        while (kinetic.step(until)) progress.report((kinetic.time() - from_) / (until - from_ + 1e-300));
        seconds = stopwatch.seconds();
    }
    const PlanTree tree = kinetic.snapshot();
    if (measure(tree).size() > recipe_.build.maxSize) {
        input.work([&](Progress& /*progress*/) { throw pastSizeLimit(name, recipe_.build.maxSize); });
    }
    if (output_) writeTree(*output_, tree);
    if (planOutput_) writePlan(*planOutput_, plan);

    Report report{{"events", kinetic.counts().events},
                  {"nodes_changed", kinetic.counts().nodesChanged},
                  {"flight_plan_changes", kinetic.counts().newLegs}};
    report.update(reportOf(tree.algorithm, tree.seed, measure(tree)));
    report["seconds"] = seconds;
    report["build_seconds"] = tree.seconds;
    print(report, json_);
}

}  // namespace

SubcommandPointer makeKineticCommand() { return std::make_unique<KineticCommand>(); }

}  // namespace bspwalk
