#include <fmt/core.h>

#include "cli/report.h"
#include "cli/steps.h"
#include "io/obj_writer.h"
#include "io/plan_file.h"
#include "io/text.h"
#include "plan/plan_generators.h"
#include "plan/settle.h"
#include "scene/generators.h"

namespace bspwalk {

namespace {

void generatePlan(const Options& options) {
    const size_t count = options.count > 0 ? options.count : 200;
    if (count > kMostSegments / 2) throw UsageError(fmt::format("--count for a plan is at most {}", kMostSegments / 2));
    if (!hasPlanExtension(options.output)) throw UsageError("a plan is written to a .json file");
    checkOutput(options);
    const size_t movers = options.movers.value_or(std::clamp<size_t>(count / 10, 1, 50));
    const Plan plan = (options.input == "floor" ? makeFloorPlan : makeCrowd)(count, movers, options.build.seed);
    writePlan(options.output, plan);
    print({{"kind", options.input},
           {"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          options.json);
}

}  // namespace

void runGenerate(const Options& options) {
    if (options.input == "floor" || options.input == "crowd") return generatePlan(options);
    std::string kinds;
    for (const Generator& generator : generators()) {
        kinds += fmt::format("{}{}", kinds.empty() ? "" : ", ", generator.name);
        if (options.input != generator.name) continue;
        if (options.count > generator.mostCount) {
            throw UsageError(fmt::format("--count for {} is at most {}", generator.name, generator.mostCount));
        }
        if (extensionOf(options.output) != ".obj") throw UsageError("a scene is written to a .obj file");
        checkOutput(options);
        const Mesh mesh = generator.make(options.count > 0 ? options.count : generator.usualCount, options.build.seed);
        writeObj(options.output, mesh);
        return print({{"kind", generator.name}, {"faces", mesh.polygons.size()}}, options.json);
    }
    throw UsageError(fmt::format("there is no kind '{}' to generate; choose from {}, floor, crowd",
                                 printable(options.input), kinds));
}

}  // namespace bspwalk
