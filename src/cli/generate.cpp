#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/report.h"
#include "cli/steps.h"
#include "export/meshes/obj_writer.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "plan/settle.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk {

namespace {

void generatePlan(const PlanGenerator& generator, const Options& options) {
    const size_t count = options.count > 0 ? options.count : kDefaultPlanCount;
    if (count > kMaxPlanCount) throw UsageError(fmt::format("--count for a plan is at most {}", kMaxPlanCount));
    if (!hasPlanExtension(options.output)) throw UsageError("a plan is written to a .json file");
    checkOutput(options);
    const size_t movers = options.movers.value_or(defaultMovers(count));
    const Plan plan = generator.make(count, movers, options.build.seed);
    writePlan(options.output, plan);
    print({{"kind", options.input},
           {"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          options.json);
}

void generateScene(const Generator& generator, const Options& options) {
    if (options.count > generator.maxCount) {
        throw UsageError(fmt::format("--count for {} is at most {}", generator.name, generator.maxCount));
    }
    if (extensionOf(options.output) != ".obj") throw UsageError("a scene is written to a .obj file");
    checkOutput(options);
    Mesh mesh = generator.make(options.count > 0 ? options.count : generator.defaultCount, options.build.seed);
    mesh.metresToAUnit = 1;
    if (mesh.corners.size() - 2 * mesh.polygons.size() > kMaxTriangles) {
        throw UsageError(fmt::format("--count {} makes {}, so it could not be opened", options.count,
                                     moreThan(kMaxTriangles, "triangles")));
    }
    writeObj(options.output, mesh, {}, options.overwrites);
    print({{"kind", generator.name}, {"faces", mesh.polygons.size()}}, options.json);
}

}  // namespace

void runGenerate(const Options& options) {
    std::vector<std::string_view> kinds;
    for (const Generator& generator : generators()) {
        if (options.input == generator.name) return generateScene(generator, options);
        kinds.emplace_back(generator.name);
    }
    for (const PlanGenerator& generator : planGenerators()) {
        if (options.input == generator.name) return generatePlan(generator, options);
        kinds.emplace_back(generator.name);
    }
    throw UsageError(fmt::format("there is no kind '{}' to generate; choose from {}", printable(options.input),
                                 fmt::join(kinds, ", ")));
}

}  // namespace bspwalk
