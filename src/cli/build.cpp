#include <fmt/format.h>

#include "base/stopwatch.h"
#include "bsp/blame.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/json/plan_file.h"
#include "io/json/segment_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
#include "plan/raise.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

void buildSegments(std::span<const AxisSegment> segments, const Options& options) {
    const std::string algorithm = "paterson-yao";
    if (!options.algorithm.empty() && options.algorithm != algorithm) {
        throw UsageError("only " + algorithm + " takes a file of segments");
    }
    if (options.blames || options.build.given) throw UsageError("--blame and --tree are for models and plans");
    const Stopwatch stopwatch;
    const std::vector<SegmentNode> nodes = workOnInput(
        options, [&](Progress& progress) { return partitionSegments(segments, options.build.maxSize, progress); });
    Statistics statistics = measure(nodes, segments.size());
    statistics.seconds = stopwatch.seconds();
    const size_t dimensions = segments[0].start.size();
    if (!options.output.empty()) writeTree(options.output, nodes, dimensions);
    Report report = reportOf(algorithm, options.build.seed, statistics);
    report["dimensions"] = dimensions;
    print(report, options.json);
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

}  // namespace

void runBuild(const Options& options) {
    checkOutput(options);
    if (hasModelExtension(options.output)) {
        printWarning(nameOf(options.output) +
                     " will hold the tree as JSON, whatever its name; 'bspwalk export --fragments' writes a mesh");
    }
    const auto finish = [&](const auto& tree, const auto& inSpace) {
        if (!options.output.empty()) writeTree(options.output, tree);
        const Report report = reportOf(tree.algorithm, tree.seed, measure(tree));
        options.blames ? printWithBlame(report, *inSpace(), options.json) : print(report, options.json);
    };
    if (!hasPlanExtension(options.input)) {
        const std::shared_ptr<const Tree> tree = buildInput(options);
        return finish(*tree, [&] { return tree.get(); });
    }
    if (const auto segments = loadSegments(options.input)) return buildSegments(*segments, options);
    const Plan plan = loadPlanInput(options);
    const PlanTree tree = buildPlanInput(plan, options);
    finish(tree, [&] { return raise(plan, options.time, tree, plan.bounds()); });
}

}  // namespace bspwalk
