#include "workspace/jobs/requests.h"

#include <fmt/format.h>

#include <algorithm>

#include "bsp/builder.h"
#include "bsp/size_limit.h"
#include "drawing/drawing.h"
#include "export/pictures/figure_svg.h"
#include "export/pictures/svg_writer.h"
#include "export/sheets/sheet_file.h"
#include "generate/demo.h"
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
    Mesh mesh = generatorNamed(generators(), source.name).make(source.count, source.seed);
    mesh.metresToAUnit = 1;
    return makeScene(std::move(mesh), source.options, progress);
}

ModelRead perform(const ReadModel& request, Progress& progress) {
    const Source& source = request.source;
    const FileStamp stamp = source.kind == Source::Kind::ModelFile ? stampOf(source.path) : FileStamp();
    const std::shared_ptr<const Scene> scene = sceneFrom(source, progress);
    return {scene, stamp, std::make_shared<const Catalogue>(*scene, scene->unit.metres),
            source.kind == Source::Kind::ModelFile && source.path != kDemoName ? identityOf(*scene->mesh) : Identity()};
}

// Every algorithm is compared on whole trees. They are built in the background, beside what is on screen.
std::shared_ptr<const Tree> buildToCompare(const std::shared_ptr<const Scene>& scene, const Algorithm& algorithm,
                                           BuildOptions options, Progress& progress) {
    options.memoryShare = kMemoryShareToCompare;
    return buildTree(scene, algorithm, withoutTangles(options), progress);
}

BuiltTree perform(const BuildTree& request, Progress& progress) {
    return prepareTree(buildTree(request.scene, *request.recipe.algorithm, request.recipe.options, progress),
                       request.recipe, progress);
}

TreeMeasured perform(const MeasureTree& request, Progress& progress) {
    const auto& [algorithm, options] = request.build.recipe;
    const std::shared_ptr<const Tree> tree =
        request.known ? request.known : buildToCompare(request.build.scene, *algorithm, options, progress);
    TreeMeasured result{measure(*tree), measureQueries(*tree, progress)};
    if (!request.known && !mayLeaveTangles(*algorithm, options) && tree->corners.size() <= request.maxCornersKept) {
        result.built = prepareTree(tree, request.build.recipe, progress);
    }
    return result;
}

SweepRow perform(const MeasureCase& request, Progress& progress) {
    const SweepCase& tried = request.tried;
    const std::shared_ptr<const Scene> scene =
        request.scene ? request.scene : generateCase(request.generator, tried, {}, progress);
    return {tried, measure(*buildToCompare(scene, *tried.algorithm, tried.options, progress))};
}

CutsRead perform(const ReadCuts& request, Progress& progress) {
    progress.begin("Reading the file");
    return {loadGivenCuts(request.path, 3)};
}

Explanation perform(const ExplainNode& request, Progress& progress) {
    const auto& [algorithm, options] = request.built.recipe;
    const uint32_t number = request.built.index->numberOf(request.node);
    if (!request.moment) return explainNode(request.built.tree(), *algorithm, options, number, progress);
    return explainPlanNode(*request.moment->plan, request.moment->time, algorithm->name, options, number, progress);
}

PlainModel perform(const PrepareZBuffer& request, Progress& /*progress*/) {
    return makePlainModel(request.scene, request.shading);
}

PlanPose perform(PosePlan request, Progress& progress) {
    const auto& [plan, time, recipe, events] = request.moment;
    PlanTree tree = request.kinetic ? std::move(*request.kinetic)
                                    : buildPlanTree(*plan, time, recipe.algorithm->name, recipe.options, progress);
    BuiltTree raised = prepareTree(raise(*plan, time, tree, request.bounds), recipe, progress);
    const Statistics statistics = measure(tree);
    return {request.moment, std::move(tree), statistics, std::move(raised)};
}

LoadedPlan planFrom(const Source& source, Progress& progress) {
    constexpr size_t kMoversInAStorey = 8;
    if (source.kind == Source::Kind::PlanFile) return loadPlan(source.path, progress);
    if (source.kind == Source::Kind::NewPlan) return {makeEmptyRoom()};
    if (source.kind == Source::Kind::Storey) {
        LoadedPlan sliced;
        sliced.plan =
            sliceStorey(*source.scene, source.height, source.unit.metres, kMoversInAStorey, progress, sliced.warnings);
        return sliced;
    }
    return {generatorNamed(planGenerators(), source.name).make(source.count, defaultMovers(source.count), source.seed)};
}

PlanRead perform(const ReadPlan& request, Progress& progress) {
    LoadedPlan loaded = planFrom(request.source, progress);
    keepComments(loaded);
    const PlanMoment moment{std::make_shared<const Plan>(loaded.plan),
                            request.time.value_or(loaded.plan.timeSpan().x),
                            {&kineticAlgorithm(), request.options}};
    progress.begin("Building the tree");
    PlanEditor editor(std::move(loaded.plan), request.options.seed, moment.time);
    PlanPose pose = perform(PosePlan{moment, moment.plan->bounds(), editor.tree().snapshot()}, progress);
    LivePlan live(moment.plan, moment.plan->bounds(), editor.tree());
    return {std::move(editor), std::move(live), std::move(pose), std::move(loaded.warnings)};
}

PlanEdited perform(EditPlan request, Progress& progress) {
    std::string failure;
    progress.begin("Settling the plan");
    request.editor.reportTo(&progress);
    for (const PlanEdit& edit : request.edits) {
        try {
            applyEdit(request.editor, edit);
        } catch (const Failure& refusal) {
            failure = refusal.what();
        }
    }
    request.editor.reportTo(nullptr);
    auto plan = std::make_shared<const Plan>(request.editor.plan());
    LivePlan live(plan, request.bounds, request.editor.tree());
    return {std::move(request.editor), std::move(plan), std::move(live), failure};
}

EventStudy perform(const StudyEvent& request, Progress& /*progress*/) {
    return studyEvent(*request.plan, request.seed, request.moment);
}

QueryAnswer perform(const AskTree& request, Progress& progress) {
    return answerQuery(request.built, request.pose.get(), request.query, progress);
}

DoorPlan perform(const PlanDoors& request, Progress& progress) {
    const Scene& scene = *request.rig->scene;
    const double inFile = scene.frame.toFile(upDirection(scene) * request.height)[int(scene.up)];
    return {sliceWhatStands(scene, *request.rig->movers, inFile, request.metresToAUnit, progress), request.leaves};
}

WaysFound perform(FindWays request, Progress& progress) {
    const size_t missing =
        findWays(request.stops, *request.tree, *request.rig, request.metresToAUnit, request.groundLevel, progress);
    return {std::move(request.stops), missing};
}

DrawingWritten perform(const WriteSheet& request, Progress& progress) {
    const DrawingSheet sheet = makeDrawing(*request.tree, request.drawing, progress);
    writeSheet(request.path, sheet);
    std::string remark = fmt::format("It is 1:{:g} on {}; print it at full size.", sheet.scale, sheet.paper);
    for (const std::string& warning : sheet.warnings) remark += " Note: " + warning + ".";
    return {request.path, remark};
}

DrawingWritten perform(const WriteDrawing& request, Progress& progress) {
    writeSvg(request.path, request.model, request.shot, {}, progress);
    return {request.path, request.model->hasTangles
                              ? "A drawing can only sort the faces in tangles, so they may overlap wrongly."
                              : ""};
}

DrawingWritten perform(const WritePage& request, Progress& progress) {
    const std::vector<std::string> warnings = writePage(request.path, request.contents, progress);
    if (warnings.empty()) return {request.path};
    // The window has a switch for each flag that these name.
    std::string remark;
    for (const std::string& warning : warnings) remark += "Note: " + warning.substr(0, warning.rfind("; --")) + ". ";
    return {request.path, remark + "The File menu can let them in."};
}

DrawingWritten perform(const WriteFigure& request, Progress& /*progress*/) {
    writeSvg(request.path, request.figure);
    return {request.path};
}

}  // namespace

JobResult runJob(JobRequest request, Progress& progress) {
    try {
        return std::visit([&](auto& one) -> JobResult { return perform(std::move(one), progress); }, request);
    } catch (const std::bad_alloc&) {
        return lackOfMemory();
    } catch (const SizeLimitPassed& failure) {
        return JobFailure{namingFlag(failure), true};
    } catch (const std::exception& failure) {
        return JobFailure{failure.what()};
    }
}

}  // namespace bspwalk
