#include <fmt/core.h>

#include "cli/report.h"
#include "cli/steps.h"
#include "io/obj_writer.h"
#include "io/text.h"
#include "scene/generators.h"

namespace bspwalk {

void runGenerate(const Options& options) {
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
    throw UsageError(fmt::format("there is no kind '{}' to generate; choose from {}", printable(options.input), kinds));
}

}  // namespace bspwalk
