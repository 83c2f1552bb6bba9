#pragma once

#include <variant>

#include "analysis/query_costs.h"
#include "analysis/sweep.h"
#include "bsp/algorithms/given.h"
#include "bsp/explanation.h"
#include "bsp/hand_cell.h"
#include "building/catalogue.h"
#include "building/rig.h"
#include "drawing/drawing_request.h"
#include "export/page/page_writer.h"
#include "figure/figure.h"
#include "paint/inspect/split_changes.h"
#include "paint/model/live_plan.h"
#include "paint/model/plain_model.h"
#include "paint/shot.h"
#include "plan/door_plan.h"
#include "plan/event_study.h"
#include "scene/identity.h"
#include "workspace/jobs/built_tree.h"
#include "workspace/jobs/plan_edit.h"
#include "workspace/jobs/query.h"
#include "workspace/jobs/source.h"
#include "workspace/view/tour.h"

// Each kind of long work is one request, whose run() gives its result. Both are plain values, which point only at
// things that never change; so a job can touch nothing that is open, wherever and whenever it runs. To add a job,
// declare its request here and name it in JobRequest. Its place in JobResult, and the way to a browser's Worker, follow
// from that.

namespace bspwalk {

struct ModelRead {
    std::shared_ptr<const Scene> scene;
    std::vector<FileStamp> stamps;               // of its own file from before it was read, and then of its side files
    std::shared_ptr<const Catalogue> catalogue;  // in the scene's own unit
    Identity identity;                           // of a model from a file
};

struct ReadModel {
    Source source;

    ModelRead run(Progress& progress) const;
};

struct BuildTree {
    std::shared_ptr<const Scene> scene;
    Recipe recipe;

    static constexpr bool kBuildsATree = true;
    BuiltTree run(Progress& progress) const;
};

// A build for comparison may take this fraction of the free memory; a build for the screen may take more.
constexpr double kMemoryShareToCompare = 0.4;

struct TreeMeasured {
    Statistics statistics;
    QueryCosts costs;
    std::optional<BuiltTree> built;
};

struct MeasureTree {
    BuildTree build;
    std::shared_ptr<const Tree> known;  // if it need not be built
    size_t maxCornersKept;              // a tree with more is measured and dropped

    static constexpr bool kBuildsATree = true;
    TreeMeasured run(Progress& progress) const;
};

struct MeasureCase {
    SweepCase tried;
    std::shared_ptr<const Scene> scene;
    std::string generator;  // if its value is a count, and there is no scene

    static constexpr bool kBuildsATree = true;
    SweepRow run(Progress& progress) const;
};

struct CutsRead {
    std::shared_ptr<const GivenCuts> given;
};

struct ReadCuts {
    Path path;

    CutsRead run(Progress& progress) const;
};

struct CrossingsCounted {
    std::string remark;
};
struct CountCrossings {
    std::shared_ptr<const Scene> scene;

    CrossingsCounted run(Progress& progress) const;
};

struct PrepareZBuffer {
    std::shared_ptr<const Scene> scene;
    Shading shading;

    PlainModel run(Progress& progress) const;
};

// What makes one picture of a plan differ from another.
struct PlanMoment {
    std::shared_ptr<const Plan> plan;
    double time = 0;
    Recipe recipe;
    size_t events = 0;  // of the kinetic tree, since several can fall at one time

    bool operator==(const PlanMoment&) const = default;
};
struct PlanPose {
    PlanMoment moment;
    PlanTree tree;
    Statistics statistics;
    BuiltTree raised;
};

struct PosePlan {
    PlanMoment moment;
    Box bounds;
    std::optional<PlanTree> kinetic;  // the tree, if it is kept and not built

    PlanPose run(Progress& progress);
};

struct ExplainNode {
    BuiltTree built;
    uint32_t node;
    std::optional<PlanMoment> moment;  // if the tree is a raised plan's

    Explanation run(Progress& progress) const;
};

struct PlanRead {
    PlanEditor editor;
    LivePlan live;  // of the editor's tree
    PlanPose pose;
    std::vector<std::string> warnings;
};

struct ReadPlan {
    Source source;
    BuildOptions options;
    std::optional<double> time;  // its first key's, if none is given

    PlanRead run(Progress& progress) const;
};

struct PlanEdited {
    PlanEditor editor;
    std::shared_ptr<const Plan> plan;  // the editor's
    LivePlan live;                     // of its tree
    std::string failure;               // of an edit that was refused; the others are made
};

struct EditPlan {
    PlanEditor editor;
    std::vector<PlanEdit> edits;
    Box bounds;

    PlanEdited run(Progress& progress);
};

struct StudyEvent {
    std::shared_ptr<const Plan> plan;
    uint64_t seed;
    EventMoment moment;

    EventStudy run(Progress& progress) const;
};

struct EventTimes {
    std::vector<double> times;  // rising
    double until = 0;           // the end of the plan, unless it has too many events to list
};
struct ListEvents {
    std::shared_ptr<const Plan> plan;
    uint64_t seed;

    EventTimes run(Progress& progress) const;
};

struct AskTree {
    BuiltTree built;
    Query query;
    std::shared_ptr<const Pose> pose;

    QueryAnswer run(Progress& progress) const;
};

struct PlanDoors {
    std::shared_ptr<const Rig> rig;
    double height;  // along the vertical, in scene coordinates
    double metresToAUnit;
    std::vector<Ends> leaves;

    DoorPlan run(Progress& progress) const;
};

struct WaysFound {
    std::vector<Tour::Stop> stops;
    size_t missing;
};

struct FindWays {
    std::shared_ptr<const Tree> tree;
    std::shared_ptr<const Rig> rig;
    double metresToAUnit;
    double groundLevel;
    std::vector<Tour::Stop> stops;

    WaysFound run(Progress& progress);
};

struct DrawingWritten {
    Path path;
    std::string remark;
};

struct WriteSheet {
    Path path;
    std::shared_ptr<const Tree> tree;
    DrawingRequest drawing;

    DrawingWritten run(Progress& progress) const;
};

struct WriteDrawing {
    Path path;
    std::shared_ptr<const PaintModel> model;
    Shot shot;

    DrawingWritten run(Progress& progress) const;
};

struct WriteFigure {
    Path path;
    Figure figure;

    DrawingWritten run(Progress& progress) const;
};

struct WritePage {
    Path path;
    PageContents contents;

    DrawingWritten run(Progress& progress) const;
};

// As on the command line, these two write a tree with no tangles, and build that if the one on screen has any.
struct WriteTree {
    Path path;
    BuiltTree built;
    std::optional<PlanTree> ofPlan;

    DrawingWritten run(Progress& progress) const;
};

struct WriteMesh {
    enum class Of { Faces, Fragments, Cells };

    Path path;
    Of what;
    BuiltTree built;
    std::optional<double> metresToAUnit;
    std::vector<Path> folders;  // whose images it may take
    std::vector<Path> inputs;   // which none of its side files may replace

    DrawingWritten run(Progress& progress) const;
};

struct JobFailure {
    std::string message;
    bool gaveUp = false;  // a build reached a limit on size or memory
};
inline JobFailure lackOfMemory() { return {"there is not enough memory", true}; }

using JobRequest =
    std::variant<ReadModel, BuildTree, MeasureTree, MeasureCase, ReadCuts, CountCrossings, ExplainNode, PrepareZBuffer,
                 PosePlan, ReadPlan, EditPlan, StudyEvent, ListEvents, AskTree, PlanDoors, FindWays, WriteSheet,
                 WriteDrawing, WriteFigure, WritePage, WriteTree, WriteMesh>;
// Adds to the variant `Results` whatever each of a variant's requests gives, unless it has that type already.
template <typename Results, typename Requests>
struct WithResultsOf {
    using Type = Results;
};

template <typename... Results, typename First, typename... Rest>
struct WithResultsOf<std::variant<Results...>, std::variant<First, Rest...>> {
    using Result = decltype(std::declval<First>().run(std::declval<Progress&>()));
    using Joined = std::conditional_t<(std::is_same_v<Result, Results> || ...), std::variant<Results...>,
                                      std::variant<Results..., Result>>;
    using Type = typename WithResultsOf<Joined, std::variant<Rest...>>::Type;
};

using JobResult = WithResultsOf<std::variant<JobFailure>, JobRequest>::Type;

// Runs a job on the calling thread. Any error, and cancellation too, comes back as a JobFailure.
JobResult runJob(JobRequest request, Progress& progress);

}  // namespace bspwalk
