#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/report.h"
#include "cli/subcommand.h"
#include "export/meshes/obj_writer.h"
#include "generate/examples.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "plan/settle.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

class GenerateCommand : public Subcommand {
public:
    Syntax syntax() override {
        const auto namesIn = [](const auto& kinds) {
            Words names;
            std::ranges::transform(kinds, std::back_inserter(names), [](const auto& kind) { return kind.name; });
            return fmt::format("{}", fmt::join(names, ", "));
        };
        const OptionList own{
            outputOption(output_, "A .obj file, whose .mtl goes beside it; or a .json file for a plan").required(),
            overwriteOption(overwrites_),
            wholeOption("count", count_, 1, 100'000'000, "About how many faces or segments"),
            wholeOption("movers", movers_, 0, 1'000'000,
                        "How many of a plan's segments move (default: a tenth, at most 50)"),
            wholeOption("seed", seed_, 0, UINT64_MAX, "Seed of the random choices")};
        return {"generate",
                "Write a test scene or plan",
                {"KIND", "A scene: " + namesIn(generators()) + ". A plan: " + namesIn(planGenerators()) +
                             ". Or an algorithm's name and '-example'"},
                own + jsonOption()};
    }

    void run() override;

private:
    void generatePlan(const PlanGenerator& generator);
    void generateScene(const Generator& generator);
    void writeScene(const std::function<Mesh()>& make);

    std::optional<std::string> output_;
    bool overwrites_ = false;
    std::optional<size_t> count_;
    std::optional<size_t> movers_;
    uint64_t seed_ = 1;
};

void GenerateCommand::generatePlan(const PlanGenerator& generator) {
    const size_t count = count_.value_or(kDefaultPlanCount);
    if (count > kMaxPlanCount) throw UsageError(fmt::format("--count for a plan is at most {}", kMaxPlanCount));
    if (!hasPlanExtension(output_.value())) throw UsageError("a plan is written to a .json file");
    checkWritable(output_.value());
    const size_t movers = movers_.value_or(defaultMovers(count));
    const Plan plan = generator.make(count, movers, seed_);
    writePlan(output_.value(), plan);
    print({{"kind", input.path},
           {"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          json_);
}

void GenerateCommand::generateScene(const Generator& generator) {
    const size_t count = count_.value_or(generator.defaultCount);
    if (count > generator.maxCount) {
        throw UsageError(fmt::format("--count for {} is at most {}", generator.name, generator.maxCount));
    }
    writeScene([&] { return generator.make(count, seed_); });
}

void GenerateCommand::writeScene(const std::function<Mesh()>& make) {
    if (extensionOf(output_.value()) != ".obj") throw UsageError("a scene is written to a .obj file");
    checkWritable(output_.value());
    Mesh mesh = make();
    mesh.metresToAUnit = 1;
    if (mesh.corners.size() - 2 * mesh.polygons.size() > kMaxTriangles) {
        throw UsageError(fmt::format("--count {} makes {}, so it could not be opened", count_.value_or(0),
                                     moreThan(kMaxTriangles, "triangles")));
    }
    writeObj(output_.value(), mesh, {}, overwrites_);
    print({{"kind", input.path}, {"faces", mesh.polygons.size()}}, json_);
}

void GenerateCommand::run() {
    if (const Example* example = exampleNamed(input.path)) return writeScene([&] { return makeExample(*example); });
    std::vector<std::string_view> kinds;
    for (const Generator& generator : generators()) {
        if (input.path == generator.name) return generateScene(generator);
        kinds.emplace_back(generator.name);
    }
    for (const PlanGenerator& generator : planGenerators()) {
        if (input.path == generator.name) return generatePlan(generator);
        kinds.emplace_back(generator.name);
    }
    throw UsageError(fmt::format("there is no kind '{}' to generate; choose from {}, or such as teller-example",
                                 printable(input.path), fmt::join(kinds, ", ")));
}

}  // namespace

SubcommandPointer makeGenerateCommand() { return std::make_unique<GenerateCommand>(); }

}  // namespace bspwalk
