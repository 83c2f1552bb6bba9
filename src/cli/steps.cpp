#include "cli/steps.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <mutex>

#include "bsp/builder.h"
#include "cli/posing.h"
#include "cli/terminal_progress.h"
#include "generate/demo.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "system/iso_time.h"
#include "system/terminal.h"
#include "system/text.h"
#include "system/time_zones.h"
#include "workspace/jobs/source.h"
#include "workspace/model/viewpoints.h"

namespace bspwalk {

std::vector<Path> inputsOf(const Options& options, const Mesh& mesh) {
    std::vector<Path> inputs = inputsOf(Path(options.input), mesh);
    inputs.emplace_back(options.treePath);
    return inputs;
}

void checkSpares(std::span<const Path> inputs, const Path& output) {
    if (isSameFileAsAny(output, inputs)) {
        throw UsageError(nameOf(output) + " is the input or a file that it needs, and would be overwritten");
    }
}

void checkOutput(const Options& options) {
    for (const std::string& output : {options.output, options.plotOutput, options.planOutput}) {
        if (output.empty()) continue;
        checkSpares(inputsOf(options), output);
        checkWritable(output);
    }
    std::error_code ignored;
    if (!options.output.empty() && !options.planOutput.empty() &&
        resolved(options.output) == resolved(options.planOutput) &&
        !std::filesystem::is_other(options.output, ignored)) {
        throw UsageError("the tree and the plan cannot both be written to " + nameOf(options.output));
    }
}

namespace {

LocalTime timeOfFlags(const std::string& when, const std::string& zone) {
    if (const std::optional<LocalTime> given = parseIsoTime(when)) {
        if (zone.empty() || offsetInZone(zone, given->utc) == given->offset) return *given;
        throw UsageError(fmt::format("{} does not have that offset at {}; leave out one of the two", zone, when));
    }
    if (zone.empty()) throw UsageError("--when needs an offset, as in 2026-06-21T14:30+02:00, or else --zone");
    const std::vector<LocalTime> moments = momentsInZone(zone, parseIsoTime(when + "Z").value().utc);
    if (moments.empty()) throw UsageError(fmt::format("the clocks of {} skip {}", zone, when));
    if (moments.size() == 1) return moments[0];
    throw UsageError(fmt::format("the clocks of {} show {} twice; give {} or {}", zone, when, isoTextOf(moments[0]),
                                 isoTextOf(moments[1])));
}

}  // namespace

void loadFlagsFiles(Options& options) {
    if (!options.when.empty()) options.sun.when = timeOfFlags(options.when, options.sun.zone);
    if (options.viewpoint || options.storey || options.room) options = uprightAsKept(options);
    if (options.treePath.empty()) return;
    options.build.given =
        loadGivenCuts(options.treePath, hasPlanExtension(options.input) || options.top.isWanted ? 2 : 3);
}

const Algorithm& chosenAlgorithm(const Options& options) {
    if (options.build.given && options.algorithm.empty()) return givenAlgorithm();
    if (!hasPlanExtension(options.input) && !options.top.isWanted) {
        return options.algorithm.empty() ? algorithms().front() : findAlgorithm(options.algorithm);
    }
    if (options.algorithm.empty()) return kineticAlgorithm();
    if (std::ranges::count(planAlgorithms(), options.algorithm) > 0) return findAlgorithm(options.algorithm);
    throw UsageError(fmt::format("{} is for models; for a plan, choose from {}", options.algorithm,
                                 fmt::join(planAlgorithms(), ", ")));
}

namespace {

void printWarnings(std::span<const std::string> warnings) {
    for (const std::string& warning : warnings) printWarning(warning);
}

void keepOnlyAxisParallel(Plan& plan, const Options& options) {
    const double tolerance = kRelativeTolerance * plan.bounds().diagonal();
    std::erase_if(plan.segments, [&](const Segment& segment) {
        return !isAxisParallel(endsAt(segment.keys, options.time), tolerance);
    });
    if (plan.segments.empty()) {
        throw Failure(nameOf(options.input) + ": no segment is axis-parallel, so --only-orthogonal leaves nothing");
    }
}

void warnOfTangles(const Statistics& tree, const Options& options) {
    const std::string name = nameOf(options.input) + ": ";
    printWarning(fmt::format("{}{} faces are left whole in {} tangles, {}; --no-tangles forbids them", name,
                             withCommas(tree.tangledFragments), withCommas(tree.tangles()),
                             extensionOf(options.output) == ".svg"
                                 ? "which a drawing can only sort, so they may overlap wrongly"
                                 : "which pictures order by a depth test"));
    if (tree.tangledGlass > 0) printWarning(name + warningOfTangledGlass(tree));
}

// The progress line is gone before anything else is printed.
template <typename Work>
auto watched(Work work) {
    TerminalProgress progress;
    return work(progress);
}

}  // namespace

std::shared_ptr<const Scene> loadInput(const Options& options) {
    if (hasPlanExtension(options.input)) {
        throw Failure(nameOf(options.input) + ": this command takes a model, and a .json file is a plan");
    }
    Mesh mesh = watched([&](Progress& progress) { return readMesh(options.input, options.scene, progress); });
    for (const std::string& output : {options.output, options.plotOutput}) checkSpares(inputsOf(options, mesh), output);
    const Stored<ModelNotes> notes =
        loadNotes({notesKeyOf(sourceAt(options.input)), options.input == kDemoName ? Identity() : identityOf(mesh)});
    printWarning(notes.notice);
    *options.notes = notes.value;
    if (options.viewpoint) aboutFile(options.input, [&] { viewpointNamed(notes.value, *options.viewpoint); });
    SceneOptions upright = options.scene;
    if (options.takesKeptVertical && !upright.up) upright.up = notes.value.up;
    auto scene =
        workOnInput(options, [&](Progress& progress) { return makeScene(std::move(mesh), upright, progress); });
    printWarnings(scene->mesh->warnings);
    return scene;
}

Plan loadPlanInput(const Options& options, std::vector<std::string>* warnings) {
    if (hasModelExtension(options.input)) {
        throw Failure(nameOf(options.input) + ": this is a model; 'bspwalk slice' makes a plan of it");
    }
    LoadedPlan loaded = watched([&](Progress& progress) { return loadPlan(options.input, progress); });
    printWarnings(loaded.warnings);
    if (warnings != nullptr) *warnings = std::move(loaded.warnings);
    if (options.scene.onlyOrthogonal) keepOnlyAxisParallel(loaded.plan, options);
    return std::move(loaded.plan);
}

PlanTree buildPlanQuietly(const Plan& plan, const Options& options) {
    return workOnInput(options, [&](Progress& progress) {
        return buildPlanTree(plan, options.time, chosenAlgorithm(options).name, options.build, progress);
    });
}

void warnOfMisfit(const PlanTree& tree, const Options& options) {
    if (&chosenAlgorithm(options) == &givenAlgorithm()) printWarning(misfitOf(*options.build.given, measure(tree)));
}

PlanTree buildPlanInput(const Plan& plan, const Options& options) {
    PlanTree tree = buildPlanQuietly(plan, options);
    warnOfMisfit(tree, options);
    return tree;
}

std::shared_ptr<const Tree> buildInput(const Options& options) {
    if (hasPlanExtension(options.input)) {
        const Plan plan = loadPlanInput(options);
        return raise(plan, options.time, buildPlanInput(plan, options), plan.bounds());
    }
    return buildModelInput(options);
}

std::shared_ptr<const Tree> buildModelInput(const Options& options) {
    return buildTreeOfInput(loadInput(options), options);
}

std::shared_ptr<const Tree> buildTreeOfInput(const std::shared_ptr<const Scene>& scene, const Options& options) {
    auto tree = workOnInput(options, [&](Progress& progress) {
        return buildTree(scene, chosenAlgorithm(options), options.build, progress);
    });
    if (options.build.given) printWarning(misfitOf(*options.build.given, measure(*tree)));
    if (std::ranges::any_of(tree->nodes, &Node::isTangle)) warnOfTangles(measure(*tree), options);
    return tree;
}

}  // namespace bspwalk
