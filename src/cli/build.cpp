#include <fmt/format.h>

#include "analysis/survey.h"
#include "base/stopwatch.h"
#include "bsp/blame.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "io/json/plan_file.h"
#include "io/json/segment_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
#include "plan/raise.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

class BuildCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{outputOption(output_, "Write the tree as JSON"),
                             switchOption("blame", blames_, "List the cuts and the objects that cost most fragments"),
                             timeOption(time_)};
        return {"build",
                "Build a tree and print its statistics",
                {"INPUT", "A model, a plan, a file of segments, or 'demo'"},
                own + inputOptions() + wholeTreeOptions(recipe_) + jsonOption()};
    }

    void run() override;

private:
    void buildSegments(std::span<const AxisSegment> segments);

    RecipeOptions recipe_;
    std::optional<std::string> output_;
    std::optional<double> time_;
    bool blames_ = false;
};

void BuildCommand::buildSegments(std::span<const AxisSegment> segments) {
    const std::string algorithm = "paterson-yao";
    if (recipe_.algorithm && recipe_.algorithm != algorithm) {
        throw UsageError("only " + algorithm + " takes a file of segments");
    }
    if (blames_ || recipe_.optimum || !recipe_.treeFiles.empty()) {
        throw UsageError("a file of segments takes no --blame, --optimum or --tree");
    }
    const Stopwatch stopwatch;
    const std::vector<SegmentNode> nodes =
        input.work([&](Progress& progress) { return partitionSegments(segments, recipe_.build.maxSize, progress); });
    Statistics statistics = measure(nodes, segments.size());
    statistics.seconds = stopwatch.seconds();
    const size_t dimensions = segments[0].start.size();
    if (output_) writeTree(*output_, nodes, dimensions);
    Report report = reportOf(algorithm, recipe_.build.seed, statistics);
    report["dimensions"] = dimensions;
    print(report, json_);
}

Report blameOf(const Tree& tree, size_t most) {
    const TreeIndex index(tree);
    const Blame blame = findBlame(tree, index, most);
    Report lists{
        {"worst_cuts", Report::array()}, {"worst_subtrees", Report::array()}, {"worst_objects", Report::array()}};
    for (const auto& [name, cuts] :
         {std::pair("worst_cuts", &blame.cuts), std::pair("worst_subtrees", &blame.subtrees)}) {
        for (const auto& [node, split] : *cuts) {
            lists[name].push_back({{"node", index.numberOf(node)},
                                   {"split", split},
                                   {"level", index.depths[node]},
                                   {"kind", describe(tree.nodes[node].kind).name}});
        }
    }
    for (const Blame::Object& object : blame.objects) {
        lists["worst_objects"].push_back({{"name", tree.scene->mesh->objects[object.object]},
                                          {"faces", object.faces},
                                          {"merged_faces", object.mergedFaces},
                                          {"fragments", object.fragments}});
    }
    return lists;
}

void printWithBlame(Report report, const Tree& tree, bool asJson) {
    const Report lists = blameOf(tree, asJson ? 100 : 10);
    if (asJson) report.update(lists);
    print(report, asJson);
    if (asJson) return;
    for (const auto& list : lists.items()) {
        fmt::print("\nThe worst {}:{}\n", list.key().substr(list.key().find('_') + 1),
                   list.value().empty() ? " none costs a fragment" : "");
        if (!list.value().empty()) print(list.value(), false);
    }
}

void BuildCommand::run() {
    if (output_) input.reserveOutput(*output_);
    if (output_ && hasModelExtension(*output_)) {
        printWarning(nameOf(*output_) +
                     " will hold the tree as JSON, whatever its name; 'bspwalk export --fragments' writes a mesh");
    }
    const auto finish = [&](const auto& tree, const auto& inSpace) {
        if (output_) writeTree(*output_, tree);
        const Report report = reportOf(tree.algorithm, tree.seed, measure(tree));
        blames_ ? printWithBlame(report, *inSpace(), json_) : print(report, json_);
    };
    if (!input.isPlan()) {
        const std::shared_ptr<const Tree> tree = input.loadTree(input.recipeFor(recipe_), 0);
        finish(*tree, [&] { return tree.get(); });
        if (!json_) printRemark(remarkOnCrossings(*tree->scene));
        return;
    }
    if (const auto segments = loadSegments(input.path)) return buildSegments(*segments);
    const Recipe recipe = input.recipeFor(recipe_);
    const double time = time_.value_or(0);
    const Plan plan = input.loadPlan(time);
    const PlanTree tree = input.build(plan, time, recipe);
    finish(tree, [&] { return raise(plan, time, tree, plan.bounds()); });
}

}  // namespace

SubcommandPointer makeBuildCommand() { return std::make_unique<BuildCommand>(); }

}  // namespace bspwalk
