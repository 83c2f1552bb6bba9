#include <fmt/format.h>

#include "base/stopwatch.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "io/json/plan_file.h"
#include "plan/plan_algorithms.h"

namespace bspwalk {
namespace {

// A whole number is written as one.
Report numberOf(double value) {
    return std::abs(value) < 1e15 && value == std::floor(value) ? Report(int64_t(value)) : Report(value);
}

Report reportOfCandidate(const Explanation& explanation, const Explanation::Candidate& candidate, Report plane) {
    return {{"plane", std::move(plane)},
            {"score", candidate.score ? numberOf(*candidate.score) : Report()},
            {"front", candidate.front},
            {"back", candidate.back},
            {"split", candidate.split},
            {"in_plane", explanation.piecesIn(candidate)},
            {"chosen", &candidate == explanation.candidates.data()}};
}

Report partsOf(const Explanation& explanation, const Explanation::Candidate& candidate) {
    Report parts = Report::object();
    for (size_t i = 0; i < candidate.parts.size(); ++i) {
        parts[explanation.reasons.partNames[i]] = numberOf(candidate.parts[i]);
    }
    return parts;
}

void printAsJson(const Explanation& explanation, const char* algorithm, bool isPlan, double seconds) {
    const Reasons& reasons = explanation.reasons;
    Report terms = Report::object();
    for (const Reasons::Term& term : reasons.terms) terms[term.name] = numberOf(term.value);
    if (!reasons.stage.empty()) terms["stage"] = reasons.stage;
    Report candidates = Report::array();
    for (const Explanation::Candidate& candidate : explanation.candidates) {
        const auto& [normal, offset] = candidate.plane;
        Report plane{normal.x + 0.0, normal.y + 0.0, normal.z + 0.0, offset + 0.0};
        if (isPlan) plane.erase(2);
        candidates.emplace_back(reportOfCandidate(explanation, candidate, plane))["terms"] =
            partsOf(explanation, candidate);
    }
    print({{"algorithm", algorithm},
           {"node", explanation.node},
           {"kind", describe(explanation.kind).name},
           {"pieces", explanation.pieces},
           {"why", reasons.why},
           {"terms", terms},
           {"score_meaning", reasons.scoreMeaning},
           {"higher_is_better", reasons.higherIsBetter},
           {"cuts_left_out", explanation.cutsLeftOut},
           {"seconds", seconds},
           {"candidates", candidates}},
          true);
}

void printAsText(const Explanation& explanation, const char* algorithm) {
    constexpr size_t kMaxListed = 12;
    const Reasons& reasons = explanation.reasons;
    fmt::print("Node {} of {}{}: {}, {}, in a cell of {} piece{}.\n{}\n", explanation.node, algorithm,
               reasons.stage.empty() ? "" : " (" + reasons.stage + ")", describe(explanation.kind).name,
               nameOf(explanation.candidates[0]), explanation.pieces, explanation.pieces == 1 ? "" : "s", reasons.why);
    if (explanation.cutsLeftOut > 0) {
        fmt::print("Cuts before it that parted nothing, and so have no node: {}.\n", explanation.cutsLeftOut);
    }
    Report terms = Report::array();
    for (const Reasons::Term& term : reasons.terms) {
        terms.push_back({{"term", term.name}, {"value", numberOf(term.value)}, {"meaning", term.meaning}});
    }
    if (!terms.empty()) {
        fmt::print("\n");
        print(terms, false);
    }
    fmt::print("\n");
    if (!reasons.scoreMeaning.empty()) {
        fmt::print("The score is {}; {} is better.\n", reasons.scoreMeaning,
                   reasons.higherIsBetter ? "higher" : "lower");
    }
    Report candidates = Report::array();
    for (const Explanation::Candidate& candidate :
         std::span(explanation.candidates).first(std::min(explanation.candidates.size(), kMaxListed))) {
        candidates.emplace_back(reportOfCandidate(explanation, candidate, nameOf(candidate)))
            .update(partsOf(explanation, candidate));
    }
    print(candidates, false);
    if (explanation.candidates.size() > kMaxListed) {
        fmt::print("--json lists the other {}.\n", explanation.candidates.size() - kMaxListed);
    }
}

class ExplainCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            wholeOption("node", node_, 0, kNoNode - 1, "Numbered as in the tree file; the root is 0").required(),
            timeOption(time_)};
        return {"explain",
                "Say why one node was cut so",
                {"INPUT", kAModelOrPlan},
                own + inputOptions() + wholeTreeOptions(recipe_) + jsonOption()};
    }

    void run() override;

private:
    RecipeOptions recipe_;
    std::optional<double> time_;
    uint32_t node_ = 0;
};

void ExplainCommand::run() {
    const Recipe recipe = input.recipeFor(recipe_);
    const Algorithm& algorithm = *recipe.algorithm;
    const double time = time_.value_or(0);
    const bool isPlan = input.isPlan();
    const Plan plan = isPlan ? input.loadPlan(time) : Plan();
    const std::shared_ptr<const Tree> tree = isPlan ? nullptr : input.loadTree(recipe, time);
    const Stopwatch stopwatch;
    const Explanation explanation = input.work([&](Progress& progress) {
        return isPlan ? explainPlanNode(plan, time, algorithm.name, recipe.options, node_, progress)
                      : explainNode(*tree, algorithm, recipe.options, node_, progress);
    });
    if (json_) return printAsJson(explanation, algorithm.name, isPlan, stopwatch.seconds());
    printAsText(explanation, algorithm.name);
}

}  // namespace

SubcommandPointer makeExplainCommand() { return std::make_unique<ExplainCommand>(); }

}  // namespace bspwalk
