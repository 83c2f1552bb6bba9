#include "web/job_channel.h"

#include <utility>

namespace bspwalk {

// Models.
BSPWALK_MEMBERS(Source, 9);
BSPWALK_MEMBERS(SceneOptions, 4);
BSPWALK_MEMBERS(ReadModel, 1);
BSPWALK_MEMBERS(ModelRead, 4);
BSPWALK_MEMBERS(Identity, 4);
BSPWALK_MEMBERS(Scene, 20);
BSPWALK_MEMBERS(Catalogue, 4);
BSPWALK_MEMBERS(Catalogue::Entry, 5);
BSPWALK_MEMBERS(Level, 3);

// Trees.
BSPWALK_MEMBERS(BuildOptions, 13);
BSPWALK_MEMBERS(GivenCuts, 3);
BSPWALK_MEMBERS(ReadCuts, 1);
BSPWALK_MEMBERS(CutsRead, 1);
BSPWALK_MEMBERS(BuiltTree, 4);
BSPWALK_MEMBERS(PaintModel, 13);
BSPWALK_MEMBERS(Tree, 8);
BSPWALK_MEMBERS(TreeIndex, 11);
BSPWALK_MEMBERS(PlainModel, 9);
BSPWALK_MEMBERS(MeasureTree, 3);
BSPWALK_MEMBERS(TreeMeasured, 3);
BSPWALK_MEMBERS(MeasureCase, 3);
BSPWALK_MEMBERS(SweepCase, 3);

// Explanations and queries.
BSPWALK_MEMBERS(ExplainNode, 3);
BSPWALK_MEMBERS(Explanation, 7);
BSPWALK_MEMBERS(Reasons, 8);
BSPWALK_MEMBERS(Reasons::Term, 3);
BSPWALK_MEMBERS(Reasons::Scored, 3);
BSPWALK_MEMBERS(AskTree, 3);
BSPWALK_MEMBERS(Query, 4);
BSPWALK_MEMBERS(QueryAnswer, 11);
BSPWALK_MEMBERS(Polytope, 1);

// Plans.
BSPWALK_MEMBERS(Plan, 3);
BSPWALK_MEMBERS(Segment, 7);
BSPWALK_MEMBERS(PlanTree, 6);
BSPWALK_MEMBERS(PlanMoment, 4);
BSPWALK_MEMBERS(PosePlan, 3);
BSPWALK_MEMBERS(PlanPose, 4);
BSPWALK_MEMBERS(ReadPlan, 3);
BSPWALK_MEMBERS(PlanRead, 4);
BSPWALK_MEMBERS(EditPlan, 3);
BSPWALK_MEMBERS(PlanEdited, 4);
BSPWALK_MEMBERS(PlanEditor, 13);
BSPWALK_MEMBERS(KineticTree, 18);
BSPWALK_MEMBERS(Motion, 7);
BSPWALK_MEMBERS(LivePlan, 10);
BSPWALK_MEMBERS(StudyEvent, 3);
BSPWALK_MEMBERS(EventStudy, 3);
BSPWALK_MEMBERS(EventStudy::Side, 5);

// Doors and tours.
BSPWALK_MEMBERS(Pose, 3);
BSPWALK_MEMBERS(Rig, 4);
BSPWALK_MEMBERS(Door, 7);
BSPWALK_MEMBERS(DoorLeaf, 8);
BSPWALK_MEMBERS(PlanDoors, 4);
BSPWALK_MEMBERS(DoorPlan, 7);
BSPWALK_MEMBERS(FindWays, 5);
BSPWALK_MEMBERS(Tour::Stop, 5);
BSPWALK_MEMBERS(KeptHiding, 4);

// Drawings and pages.
BSPWALK_MEMBERS(WriteSheet, 3);
BSPWALK_MEMBERS(DrawingRequest, 12);
BSPWALK_MEMBERS(DrawingRequest::StoreyPlan, 1);
BSPWALK_MEMBERS(DrawingRequest::Measurement, 3);
BSPWALK_MEMBERS(WriteDrawing, 3);
BSPWALK_MEMBERS(Shot, 12);
BSPWALK_MEMBERS(Sun, 5);
BSPWALK_MEMBERS(Cutaway, 4);
BSPWALK_MEMBERS(Inspection, 11);
BSPWALK_MEMBERS(Selection, 4);
BSPWALK_MEMBERS(Figure, 5);
BSPWALK_MEMBERS(Figure::Text, 5);
BSPWALK_MEMBERS(PageContents, 5);
BSPWALK_MEMBERS(Sharing, 3);
BSPWALK_MEMBERS(ModelNotes, 11);
BSPWALK_MEMBERS(Dimension, 6);
BSPWALK_MEMBERS(KeptDoor, 3);
BSPWALK_MEMBERS(Viewpoint, 10);
BSPWALK_MEMBERS(LastView, 3);

// Its members are partly its base's, and such a type cannot be taken apart by their count.
template <typename Kind, typename Carry>
requires std::is_same_v<std::remove_const_t<Kind>, Explanation::Candidate>
void carryMembers(Kind& whole, Carry& carry) {
    carry(whole.plane, whole.score, whole.parts, whole.front, whole.back, whole.split);
}

std::string JobSender::pack(const JobRequest& request) {
    Serialiser serialiser;
    std::vector<uint32_t> stillHeld;
    for (uint32_t place = 0; place < known_.size(); ++place) {
        if (std::shared_ptr<const void> thing = known_[place].lock()) {
            stillHeld.push_back(place);
            serialiser.things.push_back(std::move(thing));
        }
    }
    serialiser(stillHeld, request);
    heldForReply_ = std::move(serialiser.things);
    return std::move(serialiser.bytes);
}

JobResult JobSender::unpack(std::string_view reply) {
    Deserialiser deserialiser(reply, std::exchange(heldForReply_, {}));
    auto result = deserialiser.next<JobResult>();
    known_.assign(deserialiser.things.begin(), deserialiser.things.end());
    return result;
}

std::string JobReceiver::answer(std::string request, Progress& progress) {
    Deserialiser deserialiser(request);
    for (const uint32_t place : deserialiser.next<std::vector<uint32_t>>())
        deserialiser.things.push_back(known_.at(place));
    known_.clear();
    auto job = deserialiser.next<JobRequest>();
    std::string().swap(request);

    Serialiser reply;
    reply.things = std::move(deserialiser.things);
    reply(runJob(std::move(job), progress));
    known_ = std::move(reply.things);
    return std::move(reply.bytes);
}

}  // namespace bspwalk
