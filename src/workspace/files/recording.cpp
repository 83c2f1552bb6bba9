#include "workspace/files/recording.h"

#include "paint/frame_planner.h"
#include "workspace/files/exports.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/viewpoints.h"
#include "workspace/plan/playing.h"
#include "workspace/view/replay.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

Vec2 spanOfMotion(const WorkspaceState& state) {
    return state.plan ? state.plan->plan->timeSpan() : state.shown()->scene().mesh->animation.timeSpan();
}

void setTime(WorkspaceState& state, std::optional<double> time) {
    if (state.plan) return seek(*state.plan, time.value_or(0));
    state.model.value().movingParts.time = time;
    state.model.value().movingParts.playing = false;
}

}  // namespace

void startRecording(WorkspaceState& state, const Path& path) {
    checkWritable(path);
    startAnimation(path, {2, 2, 1});  // so that what would stop it is said at once
    Document& document = *state.shown();
    ModelDocument* model = state.shownModel();
    Recording& recording = state.recording.emplace(Recording{state.toRecord, path});
    recording.before = {document.camera, document.view.cutsMade, document.itemsPainted,
                        model != nullptr ? model->movingParts.time : state.plan.value().time,
                        model != nullptr ? model->movingParts.allDoors : 0};
    document.tour.reset();
    state.wantsScreenshot = false;
    switch (recording.what) {
        case Recorded::Build:
            recording.count = uint32_t(document.index().byLevel.size());
            recording.pacing = pacingOfBuild(recording.count);
            if (state.plan) state.plan->playing = false;
            break;
        case Recorded::Paint:
            recording.count =
                uint32_t(FramePlanner().plan(document.view.displayed, shotOf(state, document)).fragmentsWanted);
            recording.pacing = pacingOfPaint(recording.count);
            break;
        case Recorded::Time: recording.pacing = pacingOfTime(spanOfMotion(state).y - spanOfMotion(state).x); break;
        case Recorded::Doors: recording.pacing = pacingOfDoors(); break;
        case Recorded::Tour:
            document.walk.reset();
            recording.circles = model == nullptr || model->notes.value.viewpoints.size() < 2;
            if (recording.circles) recording.pacing = pacingOfTour(kSecondsOfAnOrbit);
            if (!recording.circles) tourViewpoints(state, *model);
    }
}

double poseFrame(WorkspaceState& state) {
    Recording& recording = state.recording.value();
    Document& document = *state.shown();
    if (!recording.pacing && document.tour) recording.pacing = pacingOfTour(document.tour->seconds());
    if (!recording.pacing && !state.model.value().findingWays) endRecording(state);
    if (!state.recording || !recording.pacing ||
        std::exchange(recording.framePosed, recording.frame) == recording.frame) {
        return 0;
    }
    const Pacing& pacing = *recording.pacing;
    const int frame = recording.frame;
    switch (recording.what) {
        case Recorded::Build: apply(state, document, ReplayTo{cutsMadeAt(pacing, frame, recording.count)}); break;
        case Recorded::Paint: document.itemsPainted = itemsPaintedAt(pacing, frame, recording.count); break;
        case Recorded::Time:
            setTime(state, std::lerp(spanOfMotion(state).x, spanOfMotion(state).y, pacing.shareAt(frame)));
            break;
        case Recorded::Doors: apply(state, state.model.value(), OpenDoors{doorsOpenAt(pacing, frame)}); break;
        case Recorded::Tour:
            if (recording.circles) document.camera = orbited(recording.before.camera, double(frame) / pacing.frames);
    }
    return frame > 0 ? pacing.secondsToAFrame : 0;
}

void askForFrame(WorkspaceState& state) {
    const std::optional<PlanDocument>& plan = state.plan;
    const bool isBehind =
        state.shown()->view.explaining || (plan && (plan->posing || plan->editor.tree().time() != plan->time));
    state.wantsScreenshot = state.recording.value().framePosed == state.recording.value().frame && !isBehind;
    state.animating = true;
}

void recordFrame(WorkspaceState& state, const Image& picture) {
    Recording& recording = state.recording.value();
    const Pacing pacing = recording.pacing.value();
    try {
        if (!recording.writer) {
            recording.size = {picture.width, picture.height};
            recording.writer = startAnimation(recording.path, {picture.width, picture.height, pacing.secondsToAFrame,
                                                               recording.what != Recorded::Tour});
        }
        if (recording.size != glm::ivec2(picture.width, picture.height)) {
            throw Failure(nameOf(recording.path) + " was not saved, since the window changed its size.");
        }
        recording.writer->add(picture, pacing.timesOf(recording.frame));
        if (++recording.frame < pacing.frames) return;
        recording.writer->commit();
        tellOfSaving(state, recording.path);
    } catch (...) {
        endRecording(state);
        throw;
    }
    endRecording(state);
}

void endRecording(WorkspaceState& state) {
    const Recording recording = std::move(state.recording.value());
    state.recording.reset();
    state.wantsScreenshot = false;
    Document& document = *state.shown();
    ModelDocument* model = state.shownModel();
    document.tour.reset();
    document.itemsPainted = recording.before.itemsPainted;
    if (model != nullptr) model->findingWays = {};
    if (recording.circles) document.camera = recording.before.camera;
    if (recording.what == Recorded::Time) setTime(state, recording.before.time);
    if (recording.what == Recorded::Doors && model != nullptr) apply(state, *model, OpenDoors{recording.before.doors});
    if (recording.what != Recorded::Build) return;
    document.view.selection = {};
    document.view.cutsMade.reset();
    if (recording.before.cutsMade) apply(state, document, ReplayTo{*recording.before.cutsMade});
}

}  // namespace bspwalk
