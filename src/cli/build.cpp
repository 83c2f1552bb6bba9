#include "base/stopwatch.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/json/plan_file.h"
#include "io/json/segment_file.h"
#include "io/json/tree_file.h"

namespace bspwalk {
namespace {

void buildSegments(std::span<const AxisSegment> segments, const Options& options) {
    const std::string algorithm = "paterson-yao";
    if (!options.algorithm.empty() && options.algorithm != algorithm) {
        throw UsageError("only " + algorithm + " takes a file of segments");
    }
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

}  // namespace

void runBuild(const Options& options) {
    checkOutput(options);
    const auto finish = [&](const auto& tree) {
        if (!options.output.empty()) writeTree(options.output, tree);
        print(reportOf(tree.algorithm, tree.seed, measure(tree)), options.json);
    };
    if (!hasPlanExtension(options.input)) return finish(*buildInput(options));
    if (const auto segments = loadSegments(options.input)) return buildSegments(*segments, options);
    finish(buildPlanInput(loadPlanInput(options), options));
}

}  // namespace bspwalk
