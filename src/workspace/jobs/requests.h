#pragma once

#include <variant>

#include "analysis/query_costs.h"
#include "analysis/sweep.h"
#include "bsp/algorithms/given.h"
#include "bsp/explanation.h"
#include "building/catalogue.h"
#include "building/rig.h"
#include "drawing/drawing_request.h"
#include "export/page/page_writer.h"
#include "figure/figure.h"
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

// Each kind of long work, as a request and its result. Both are plain values, which point only at things that never
// change; so a job can touch nothing that is open, wherever and whenever it runs.

namespace bspwalk {

struct ReadModel {
    Source source;
};
struct ModelRead {
    std::shared_ptr<const Scene> scene;
    FileStamp stamp;                             // from before it was read
    std::shared_ptr<const Catalogue> catalogue;  // in the scene's own unit
    Identity identity;                           // of a model from a file
};

// Gives a BuiltTree.
struct BuildTree {
    std::shared_ptr<const Scene> scene;
    Recipe recipe;
};

// Of the memory that is free; a build for the screen may take more.
constexpr double kMemoryShareToCompare = 0.4;

struct MeasureTree {
    BuildTree build;
    std::shared_ptr<const Tree> known;  // if it need not be built
    size_t maxCornersKept;              // a tree with more is measured and dropped
};
struct TreeMeasured {
    Statistics statistics;
    QueryCosts costs;
    std::optional<BuiltTree> built;
};

// Gives a SweepRow.
struct MeasureCase {
    SweepCase tried;
    std::shared_ptr<const Scene> scene;
    std::string generator;  // if its value is a count, and there is no scene
};

struct ReadCuts {
    Path path;
};
struct CutsRead {
    std::shared_ptr<const GivenCuts> given;
};

// Gives a PlainModel.
struct PrepareZBuffer {
    std::shared_ptr<const Scene> scene;
    Shading shading;
};

// What makes one picture of a plan differ from another.
struct PlanMoment {
    std::shared_ptr<const Plan> plan;
    double time = 0;
    Recipe recipe;
    size_t events = 0;  // of the kinetic tree, since several can fall at one time

    bool operator==(const PlanMoment&) const = default;
};
struct PosePlan {
    PlanMoment moment;
    Box bounds;
    std::optional<PlanTree> kinetic;  // the tree, if it is kept and not built
};
struct PlanPose {
    PlanMoment moment;
    PlanTree tree;
    Statistics statistics;
    BuiltTree raised;
};

// Gives an Explanation.
struct ExplainNode {
    BuiltTree built;
    uint32_t node;
    std::optional<PlanMoment> moment;  // if the tree is a raised plan's
};

struct ReadPlan {
    Source source;
    BuildOptions options;
    std::optional<double> time;  // its first key's, if none is given
};
struct PlanRead {
    PlanEditor editor;
    LivePlan live;  // of the editor's tree
    PlanPose pose;
    std::vector<std::string> warnings;
};

struct EditPlan {
    PlanEditor editor;
    std::vector<PlanEdit> edits;
    Box bounds;
};
struct PlanEdited {
    PlanEditor editor;
    std::shared_ptr<const Plan> plan;  // the editor's
    LivePlan live;                     // of its tree
    std::string failure;               // of an edit that was refused; the others are made
};

// Gives an EventStudy.
struct StudyEvent {
    std::shared_ptr<const Plan> plan;
    uint64_t seed;
    EventMoment moment;
};

// Gives a QueryAnswer.
struct AskTree {
    BuiltTree built;
    Query query;
    std::shared_ptr<const Pose> pose;
};

// Gives a DoorPlan.
struct PlanDoors {
    std::shared_ptr<const Rig> rig;
    double height;  // along the vertical, in scene coordinates
    double metresToAUnit;
    std::vector<Ends> leaves;
};

struct FindWays {
    std::shared_ptr<const Tree> tree;
    std::shared_ptr<const Rig> rig;
    double metresToAUnit;
    double groundLevel;
    std::vector<Tour::Stop> stops;
};
struct WaysFound {
    std::vector<Tour::Stop> stops;
    size_t missing;
};

struct WriteSheet {
    Path path;
    std::shared_ptr<const Tree> tree;
    DrawingRequest drawing;
};
struct WriteDrawing {
    Path path;
    std::shared_ptr<const PaintModel> model;
    Shot shot;
};
struct WriteFigure {
    Path path;
    Figure figure;
};
struct WritePage {
    Path path;
    PageContents contents;
};
struct DrawingWritten {
    Path path;
    std::string remark;
};

struct JobFailure {
    std::string message;
    bool gaveUp = false;  // a build did, at a limit
};
inline JobFailure lackOfMemory() { return {"there is not enough memory", true}; }

using JobRequest = std::variant<ReadModel, BuildTree, MeasureTree, MeasureCase, ReadCuts, ExplainNode, PrepareZBuffer,
                                PosePlan, ReadPlan, EditPlan, StudyEvent, AskTree, PlanDoors, FindWays, WriteSheet,
                                WriteDrawing, WriteFigure, WritePage>;
using JobResult =
    std::variant<JobFailure, ModelRead, BuiltTree, TreeMeasured, SweepRow, CutsRead, Explanation, PlainModel, PlanPose,
                 PlanRead, PlanEdited, EventStudy, QueryAnswer, DoorPlan, WaysFound, DrawingWritten>;

// On any thread. Whatever goes wrong, being cancelled too, is a JobFailure.
JobResult runJob(JobRequest request, Progress& progress);

}  // namespace bspwalk
