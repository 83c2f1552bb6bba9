#include "workspace/jobs/requests.h"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/survey.h"
#include "bsp/builder.h"
#include "bsp/size_limit.h"
#include "drawing/drawing.h"
#include "export/meshes/glb_writer.h"
#include "export/meshes/obj_writer.h"
#include "export/meshes/tree_meshes.h"
#include "export/pictures/figure_svg.h"
#include "export/pictures/svg_writer.h"
#include "export/sheets/sheet_file.h"
#include "generate/demo.h"
#include "generate/examples.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
#include "io/serialised_mesh.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "plan/slicer.h"
#include "workspace/jobs/sweeping.h"

namespace bspwalk {
namespace {

std::shared_ptr<const Scene> sceneFrom(const Source& source, Progress& progress) {
    if (source.kind == Source::Kind::ModelFile) return loadScene(source.path, source.options, progress);
    if (source.kind == Source::Kind::SerialisedModel) {
        return makeScene(deserialiseMesh(readFile(source.path, SIZE_MAX)), source.options, progress);
    }
    const Example* example = exampleNamed(source.name);
    Mesh mesh = example != nullptr ? makeExample(*example)
                                   : generatorNamed(generators(), source.name).make(source.count, source.seed);
    mesh.metresToAUnit = 1;
    return makeScene(std::move(mesh), source.options, progress);
}

// Every algorithm is compared on whole trees. They are built in the background, beside what is on screen.
std::shared_ptr<const Tree> buildToCompare(const std::shared_ptr<const Scene>& scene, const Algorithm& algorithm,
                                           BuildOptions options, Progress& progress) {
    options.memoryShare = kMemoryShareToCompare;
    return buildTree(scene, algorithm, withoutTangles(options), progress);
}

std::shared_ptr<const Tree> untangled(const BuiltTree& built, Progress& progress) {
    if (built.statistics.tangles() == 0) return built.model->tree;
    return buildTree(built.tree().scene, *built.recipe.algorithm, withoutTangles(built.recipe.options), progress);
}

// The window has a switch for each flag that these name.
std::string remarkOnWithheld(std::span<const std::string> warnings) {
    std::string remark;
    for (const std::string& warning : warnings) remark += "Note: " + warning.substr(0, warning.rfind("; --")) + ". ";
    return remark.empty() ? "" : remark + "File > Export can let them in.";
}

LoadedPlan planFrom(const Source& source, Progress& progress) {
    if (source.kind == Source::Kind::PlanFile) return loadPlan(source.path, progress);
    if (source.kind == Source::Kind::NewPlan) return {makeEmptyRoom()};
    if (source.kind == Source::Kind::Storey) {
        LoadedPlan sliced;
        sliced.plan =
            sliceStorey(*source.scene, source.height, source.unit.metres, source.moving, progress, sliced.warnings);
        return sliced;
    }
    return {generatorNamed(planGenerators(), source.name).make(source.count, defaultMovers(source.count), source.seed)};
}

}  // namespace

ModelRead ReadModel::run(Progress& progress) const {
    const auto began = std::filesystem::file_time_type::clock::now();
    const FileStamp own = stampOf(absolutePathOf(source.path));
    const std::shared_ptr<const Scene> scene = sceneFrom(source, progress);
    std::vector<FileStamp> stamps = stampsOfSideFiles(own.path, *scene->mesh, began);
    stamps.insert(stamps.begin(), own);
    return {scene, stamps, std::make_shared<const Catalogue>(*scene, scene->unit.metres),
            source.kind == Source::Kind::ModelFile && source.path != kDemoName ? identityOf(*scene->mesh) : Identity()};
}

BuiltTree BuildTree::run(Progress& progress) const {
    return prepareTree(buildTree(scene, *recipe.algorithm, recipe.options, progress), recipe, progress);
}

TreeMeasured MeasureTree::run(Progress& progress) const {
    const auto& [algorithm, options] = build.recipe;
    const std::shared_ptr<const Tree> tree = known ? known : buildToCompare(build.scene, *algorithm, options, progress);
    TreeMeasured result{measure(*tree), measureQueries(*tree, progress)};
    if (!known && !mayLeaveTangles(*algorithm, options) && tree->corners.size() <= maxCornersKept) {
        result.built = prepareTree(tree, build.recipe, progress);
    }
    return result;
}

SweepRow MeasureCase::run(Progress& progress) const {
    const std::shared_ptr<const Scene> input = scene ? scene : generateCase(generator, tried, {}, progress);
    return {tried, measure(*buildToCompare(input, *tried.algorithm, tried.options, progress))};
}

CutsRead ReadCuts::run(Progress& progress) const {
    progress.begin("Reading the file");
    return {loadGivenCuts(path, 3)};
}

Explanation ExplainNode::run(Progress& progress) const {
    const auto& [algorithm, options] = built.recipe;
    const uint32_t number = built.index->numberOf(node);
    if (!moment) return explainNode(built.tree(), *algorithm, options, number, progress);
    return explainPlanNode(*moment->plan, moment->time, algorithm->name, options, number, progress);
}

CrossingsCounted CountCrossings::run(Progress& /*progress*/) const { return {remarkOnCrossings(*scene)}; }

PlainModel PrepareZBuffer::run(Progress& /*progress*/) const { return makePlainModel(scene, shading); }

PlanPose PosePlan::run(Progress& progress) {
    const auto& [plan, time, recipe, events] = moment;
    PlanTree tree =
        kinetic ? std::move(*kinetic) : buildPlanTree(*plan, time, recipe.algorithm->name, recipe.options, progress);
    BuiltTree raised = prepareTree(raise(*plan, time, tree, bounds), recipe, progress);
    const Statistics statistics = measure(tree);
    return {moment, std::move(tree), statistics, std::move(raised)};
}

PlanRead ReadPlan::run(Progress& progress) const {
    LoadedPlan loaded = planFrom(source, progress);
    keepComments(loaded);
    const PlanMoment moment{std::make_shared<const Plan>(loaded.plan),
                            time.value_or(loaded.plan.timeSpan().x),
                            {&kineticAlgorithm(), options}};
    progress.begin("Building the tree");
    PlanEditor editor(std::move(loaded.plan), options.seed, moment.time);
    PlanPose pose = PosePlan{moment, moment.plan->bounds(), editor.tree().snapshot()}.run(progress);
    LivePlan live(moment.plan, moment.plan->bounds(), editor.tree());
    return {std::move(editor), std::move(live), std::move(pose), std::move(loaded.warnings)};
}

PlanEdited EditPlan::run(Progress& progress) {
    std::string failure;
    progress.begin("Settling the plan");
    editor.reportTo(&progress);
    for (const PlanEdit& edit : edits) {
        try {
            applyEdit(editor, edit);
        } catch (const Failure& refusal) {
            failure = refusal.what();
        }
    }
    editor.reportTo(nullptr);
    auto plan = std::make_shared<const Plan>(editor.plan());
    LivePlan live(plan, bounds, editor.tree());
    return {std::move(editor), std::move(plan), std::move(live), failure};
}

EventTimes ListEvents::run(Progress& progress) const {
    constexpr size_t kMaxListed = 200'000;
    const Vec2 span = plan->timeSpan();
    KineticTree tree(*plan, seed, span.x);
    EventTimes listed;
    for (std::optional<KineticTree::Event> event; listed.times.size() < kMaxListed && (event = tree.step(span.y));) {
        listed.times.push_back(event->time);
        progress.throwIfCancelled();
    }
    listed.until = tree.time();
    return listed;
}

EventStudy StudyEvent::run(Progress& /*progress*/) const { return studyEvent(*plan, seed, moment); }

QueryAnswer AskTree::run(Progress& progress) const { return answerQuery(built, pose.get(), query, progress); }

DoorPlan PlanDoors::run(Progress& progress) const {
    const Scene& scene = *rig->scene;
    const double inFile = scene.frame.toFile(upDirection(scene) * height)[int(scene.up)];
    return {sliceWhatStands(scene, *rig->movers, inFile, metresToAUnit, progress), leaves};
}

WaysFound FindWays::run(Progress& progress) {
    const size_t missing = findWays(stops, *tree, *rig, metresToAUnit, groundLevel, progress);
    return {std::move(stops), missing};
}

DrawingWritten WriteSheet::run(Progress& progress) const {
    const DrawingSheet sheet = makeDrawing(*tree, drawing, progress);
    writeSheet(path, sheet);
    std::string remark = fmt::format("It is 1:{:g} on {}; print it at full size.", sheet.scale, sheet.paper);
    for (const std::string& warning : sheet.warnings) remark += " Note: " + warning + ".";
    return {path, remark};
}

DrawingWritten WriteDrawing::run(Progress& progress) const {
    writeSvg(path, model, shot, {}, progress);
    return {path,
            model->hasTangles ? "A drawing can only sort the faces in tangles, so they may overlap wrongly." : ""};
}

DrawingWritten WritePage::run(Progress& progress) const {
    return {path, remarkOnWithheld(writePage(path, contents, progress))};
}

DrawingWritten WriteTree::run(Progress& progress) const {
    ofPlan ? writeTree(path, *ofPlan) : writeTree(path, *untangled(built, progress));
    return {path};
}

DrawingWritten WriteMesh::run(Progress& progress) const {
    Mesh mesh = what == Of::Faces ? meshOfFaces(*built.tree().scene)
                                  : (what == Of::Cells ? meshOfCells(*untangled(built, progress), progress)
                                                       : meshOfFragments(*untangled(built, progress)));
    mesh.metresToAUnit = metresToAUnit;
    std::vector<std::string> warnings;
    aboutFile(path, [&] { keepOnlyWhatIsShared(mesh, folders, warnings); });
    extensionOf(path) == ".glb" && metresToAUnit ? writeGlb(path, mesh) : writeObj(path, mesh, inputs);
    return {path, remarkOnWithheld(warnings)};
}

DrawingWritten WriteFigure::run(Progress& /*progress*/) const {
    writeSvg(path, figure);
    return {path};
}

JobResult runJob(JobRequest request, Progress& progress) {
    try {
        return std::visit([&](auto& one) -> JobResult { return one.run(progress); }, request);
    } catch (const std::bad_alloc&) {
        return lackOfMemory();
    } catch (const SizeLimitPassed& failure) {
        return JobFailure{namingFlag(failure), true};
    } catch (const std::exception& failure) {
        return JobFailure{failure.what()};
    }
}

}  // namespace bspwalk
