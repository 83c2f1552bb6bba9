#include "cli/input.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bsp/algorithms/given.h"
#include "bsp/algorithms/optimum.h"
#include "bsp/builder.h"
#include "generate/demo.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "system/terminal.h"
#include "workspace/jobs/source.h"
#include "workspace/model/notes.h"

namespace bspwalk {
namespace {

// The progress line is gone before anything else is printed.
template <typename Work>
auto watched(Work work) {
    TerminalProgress progress;
    return work(progress);
}

void printWarnings(std::span<const std::string> warnings) {
    for (const std::string& warning : warnings) printWarning(warning);
}

const Algorithm& algorithmFor(const RecipeOptions& options, bool isPlan) {
    if (options.optimum && isPlan) throw UsageError("--optimum is for models");
    if (options.optimum && !options.treeFiles.empty()) {
        throw UsageError("only 'compare' takes both --tree and --optimum");
    }
    if (options.optimum) return optimumAlgorithm();
    if (!options.treeFiles.empty()) return givenAlgorithm();
    if (!options.algorithm) return isPlan ? kineticAlgorithm() : algorithms().front();
    if (!isPlan || std::ranges::count(planAlgorithms(), *options.algorithm) > 0) {
        return findAlgorithm(*options.algorithm);
    }
    throw UsageError(fmt::format("{} is for models; for a plan, choose from {}", *options.algorithm,
                                 fmt::join(planAlgorithms(), ", ")));
}

}  // namespace

bool Input::isPlan() const { return isTakenForAPlan || hasPlanExtension(path); }

void Input::checkSpares(const Path& output) const {
    if (isSameFileAsAny(output, filesRead_)) {
        throw UsageError(nameOf(output) + " is the input or a file that it needs, and would be overwritten");
    }
}

void Input::noteRead(std::span<const Path> files) {
    filesRead_.insert(filesRead_.end(), files.begin(), files.end());
    for (const Path& output : outputs_) checkSpares(output);
}

void Input::reserveOutput(const Path& output) {
    outputs_.push_back(output);
    noteRead(inputsOf(path, {}));
    checkWritable(output);
}

Recipe Input::recipeFor(const RecipeOptions& options) {
    if (options.treeFiles.size() > 1) throw UsageError("this builds one tree; 'compare' takes --tree several times");
    Recipe recipe{&algorithmFor(options, isPlan()), options.build};
    for (const std::shared_ptr<const GivenCuts>& given : loadTrees(options)) recipe.options.given = given;
    return recipe;
}

std::vector<std::shared_ptr<const GivenCuts>> Input::loadTrees(const RecipeOptions& options) {
    std::vector<std::shared_ptr<const GivenCuts>> trees;
    for (const std::string& file : options.treeFiles) {
        noteRead(std::array{Path(file)});
        trees.push_back(loadGivenCuts(file, isPlan() ? 2 : 3));
    }
    return trees;
}

std::shared_ptr<const Scene> Input::loadModel(const ViewRequest& request) {
    if (hasPlanExtension(path)) throw Failure(name() + ": this command takes a model, and a .json file is a plan");
    Mesh mesh = watched([&](Progress& progress) { return readMesh(path, loading.scene, progress); });
    noteRead(inputsOf(path, mesh));
    const Stored<ModelNotes> stored =
        loadNotes({notesKeyOf(sourceAt(path)), path == kDemoName ? Identity() : identityOf(mesh)});
    printWarning(stored.notice);
    notes_ = stored.value;
    const View view = aboutFile(path, [&] { return request.among(notes_.viewpoints); });
    SceneOptions upright = loading.scene;
    if (!upright.up && (takesKeptVertical || request.viewpoint || view.storey || view.room || view.hiding)) {
        upright.up = notes_.up;
    }
    auto scene = work([&](Progress& progress) { return makeScene(std::move(mesh), upright, progress); });
    printWarnings(scene->mesh->warnings);
    return scene;
}

std::shared_ptr<const Scene> Input::loadPosedModel(const View& view) {
    std::shared_ptr<const Scene> scene = loadModel();
    const std::shared_ptr<const Pose> pose = poseOf(scene, view);
    if (!pose) return scene;
    return work([&](Progress& progress) { return posedScene(*scene, *pose, progress); });
}

Plan Input::loadPlan(double time, std::vector<std::string>* warnings) const {
    if (hasModelExtension(path)) throw Failure(name() + ": this is a model; 'bspwalk slice' makes a plan of it");
    LoadedPlan loaded = watched([&](Progress& progress) { return bspwalk::loadPlan(path, progress); });
    printWarnings(loaded.warnings);
    if (warnings != nullptr) *warnings = std::move(loaded.warnings);
    Plan& plan = loaded.plan;
    if (!loading.scene.onlyOrthogonal) return std::move(plan);
    const double tolerance = kRelativeTolerance * plan.bounds().diagonal();
    std::erase_if(plan.segments,
                  [&](const Segment& segment) { return !isAxisParallel(endsAt(segment.keys, time), tolerance); });
    if (plan.segments.empty()) {
        throw Failure(name() + ": no segment is axis-parallel, so --only-orthogonal leaves nothing");
    }
    return std::move(plan);
}

Unit Input::unitOf(const Scene& scene) const {
    if (loading.metresToAUnit) return scene.unit.overruledBy(*loading.metresToAUnit / scene.mesh->readerScale);
    return scene.unit.overruledBy(notes_.metresToAUnit);
}

void Input::requireUnit(const Scene& scene) const {
    if (unitOf(scene).isKnown()) return;
    const double height = scene.building.size()[int(scene.up)] / scene.mesh->readerScale;
    std::vector<std::string> choices;
    choices.reserve(kNamedUnits.size());
    for (const NamedUnit& unit : kNamedUnits) {
        choices.push_back(fmt::format("{} ({:.4g} m high)", unit.symbol, height * unit.metres));
    }
    throw Failure(fmt::format("{}: its unit is unknown, so no length can be stated; give --units {}", name(),
                              fmt::join(choices, ", ")));
}

Rig Input::rigOf(const std::shared_ptr<const Scene>& scene) const {
    return {scene, unitOf(*scene).metres,
            notes_.doors.empty() ? std::vector<MadeDoor>() : madeDoorsOf(notes_, ThingKeys(*scene))};
}

std::shared_ptr<const Pose> Input::poseOf(const std::shared_ptr<const Scene>& scene, const View& view) const {
    if (scene->isRaisedPlan || (view.doors == 0 && !view.time)) return nullptr;
    const Rig rig = rigOf(scene);
    if (view.doors > 0 && rig.doors.empty()) printWarning(name() + ": --doors finds no door in it");
    return rig.poseAt(std::vector(rig.doors.size(), view.doors), view.time);
}

std::shared_ptr<const Tree> Input::build(const std::shared_ptr<const Scene>& scene, const Recipe& recipe) const {
    auto tree = work([&](Progress& progress) { return buildTree(scene, *recipe.algorithm, recipe.options, progress); });
    if (recipe.algorithm == &givenAlgorithm()) {
        printWarning(misfitOf(*recipe.options.given, measure(*tree), recipe.options.finish));
    }
    if (std::ranges::none_of(tree->nodes, &Node::isTangle)) return tree;
    const Statistics statistics = measure(*tree);
    const bool isForVectors = !outputs_.empty() && extensionOf(outputs_[0]) == ".svg";
    printWarning(fmt::format("{}: {} faces are left whole in {} tangles, {}; --no-tangles forbids them", name(),
                             withCommas(statistics.tangledFragments), withCommas(statistics.tangles()),
                             isForVectors ? "which a drawing can only sort, so they may overlap wrongly"
                                          : "which pictures order by a depth test"));
    if (statistics.tangledGlass > 0) printWarning(name() + ": " + warningOfTangledGlass(statistics));
    return tree;
}

PlanTree Input::build(const Plan& plan, double time, const Recipe& recipe) const {
    PlanTree tree = work([&](Progress& progress) {
        return buildPlanTree(plan, time, recipe.algorithm->name, recipe.options, progress);
    });
    // A recording builds a plan again for each frame.
    if (recipe.algorithm == &givenAlgorithm() && !std::exchange(hasToldOfMisfit_, true)) {
        printWarning(misfitOf(*recipe.options.given, measure(tree), recipe.options.finish));
    }
    return tree;
}

std::shared_ptr<const Tree> Input::loadTree(const Recipe& recipe, double time) {
    if (!isPlan()) return build(loadModel(), recipe);
    const Plan plan = loadPlan(time);
    return raise(plan, time, build(plan, time, recipe), plan.bounds());
}

}  // namespace bspwalk
