#include "workspace/workspace.h"

#include <algorithm>

#include "system/terminal.h"
#include "system/text.h"
#include "workspace/commands/commands.h"
#include "workspace/files/exports.h"
#include "workspace/files/file_dialogs.h"
#include "workspace/files/opening.h"
#include "workspace/history/undoing.h"
#include "workspace/model/choosing.h"
#include "workspace/model/comparing.h"
#include "workspace/model/drawings.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/last_view.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/model/querying.h"
#include "workspace/model/sections.h"
#include "workspace/model/small_plan.h"
#include "workspace/model/sun_study.h"
#include "workspace/model/trees.h"
#include "workspace/model/viewpoints.h"
#include "workspace/plan/editing.h"
#include "workspace/plan/playing.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/timeline.h"
#include "workspace/plan/top_view_pointer.h"
#include "workspace/view/chips.h"
#include "workspace/view/explaining.h"
#include "workspace/view/flying.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/pointer.h"
#include "workspace/view/pointing.h"
#include "workspace/view/replay.h"
#include "workspace/view/selection.h"
#include "workspace/view/shots.h"
#include "workspace/view/walking.h"
#include "workspace/work.h"

namespace bspwalk {

// The actions that only set a value.
static void apply(WorkspaceState& state, const SetScreen& action) { state.screen = action.screen; }
static void apply(WorkspaceState& state, const SetKeyboard& action) { state.keys = KeyMap(action.layout); }
static void apply(WorkspaceState& state, const SetSettings& action) { state.settings.value = action.settings; }
static void apply(WorkspaceState& state, const SetStyle& action) { state.style = action.style; }
static void apply(WorkspaceState& state, const SetTools& action) { state.tools = action.tools; }
static void apply(WorkspaceState& state, const CloseMenu& /*action*/) { state.menuAt.reset(); }
static void apply(WorkspaceState& state, const SetPointerOnPanel& action) { state.isPointerOnPanel = action.isOnOne; }
static void apply(WorkspaceState& state, const Steer& action) { state.steering = action.steering; }

static void apply(WorkspaceState& state, const KeepWindowSize& action) {
    state.settings.value.windowWidth = action.size.x;
    state.settings.value.windowHeight = action.size.y;
}

static void apply(WorkspaceState& state, const Notify& action) {
    if (!action.isFailure) return state.notices.tell(action.message);
    state.notices.failure = action.message;
    if (state.recording) endRecording(state);
    state.wantsScreenshot = false;
}

static void apply(WorkspaceState& state, Document& document, const ShowTab& action) {
    if (!hasTab(state, action.tab)) return;
    document.tab = action.tab;
    state.settings.value.panelOpen = true;
}

static void apply(WorkspaceState& state, const CopyText& action) {
    state.forClipboard = action.text;
    state.notices.tell("Copied: " + printable(action.text, 80));
}

// A plan and a model's animation have the same timeline.
static void apply(WorkspaceState& state, Document& /*document*/, const Seek& action) {
    if (state.plan) return seek(*state.plan, action.time);
    MovingParts& movingParts = state.model.value().movingParts;
    movingParts.time = action.time;
    movingParts.playing = movingParts.playsForWalker = false;
}

static void apply(WorkspaceState& state, Document& /*document*/, const SetSpeed& action) {
    (state.plan ? state.plan->speed : state.model.value().movingParts.speed) = action.speed;
}

Workspace::Workspace(JobRunner& jobs, Stored<Settings> settings, const Recipe& recipe,
                     std::optional<double> fieldOfView, Host host)
    : state_{.jobs = jobs, .host = host, .settings = std::move(settings), .recipe = recipe} {
    state_.fieldOfView = fieldOfView.value_or(state_.settings.value.fieldOfView);
    if (recipe.options.given) offerTree(state_, recipe.options.given);
}

// An action's handler names the kind of document that it needs, and so cannot run without one.
void Workspace::dispatch(const Action& action, const Document* meant) {
    WorkspaceState& state = state_;
    const auto handle = [&](const auto& one) {
        if constexpr (requires { apply(state, one); }) {
            apply(state, one);
        } else if (meant == nullptr || state.shown() != meant) {
            return;
        } else if constexpr (requires { apply(state, *state.shown(), one); }) {
            apply(state, *state.shown(), one);
        } else if constexpr (requires { apply(state, *state.plan, one); }) {
            if (state.plan) apply(state, *state.plan, one);
        } else {
            if (ModelDocument* model = state.shownModel()) apply(state, *model, one);
        }
    };
    const auto isOneOf = [&]<typename... Kinds>() { return (std::holds_alternative<Kinds>(action) || ...); };
    const bool isDragged = isOneOf.operator()<MoveSection, SetSectionBox>();
    const bool isSingle =
        !isDragged &&
        !isOneOf.operator()<MovePointer, TurnWheel, Steer, SetScreen, KeepWindowSize, SetPointerOnPanel, PointAt>();
    // A flight or the section's handle may have changed something since the last action.
    if (isSingle) recordChanges(state);
    if (isSingle && state.shown() != nullptr) noteStance(*state.shown());
    attempt(state, [&] { std::visit(handle, action); });
    if (isSingle || isDragged) recordChanges(state, isDragged);
    if (ModelDocument* model = state.shownModel()) settlePanelMode(state, *model);
}

void Workspace::step(double secondsPassed) {
    // Time spent waiting moves nothing, and a stall does not throw the camera across the building.
    double seconds = std::min(secondsPassed, std::exchange(state_.animating, false) ? 1.0 : 1.0 / 60);
    if ((state_.notices.secondsLeft -= secondsPassed) <= 0) state_.notices.news.clear();

    // No document arrives, and no tree is replaced, until the actions that were meant for the present ones are done.
    const Document* meant = state_.shown();
    for (const Action& action : std::exchange(queue_, {})) dispatch(action, meant);

    if (state_.recording) seconds = poseFrame(state_);
    attempt(state_, [&] { updateExport(state_); });
    attempt(state_, [&] { updateOpening(state_, secondsPassed); });
    if (state_.plan) attempt(state_, [&] { updatePlan(*state_.plan, seconds, secondsPassed); });
    if (ModelDocument* model = state_.shownModel()) updateHandCutting(state_, *model);
    if (state_.model) attempt(state_, [&] { updateTrees(state_, *state_.model); });
    if (ModelDocument* model = state_.shownModel()) updateHandCutting(state_, *model);
    if (Document* document = state_.shown()) attempt(state_, [&] { updateView(*document, seconds); });
    if (state_.recording) askForFrame(state_);
}

void Workspace::updatePlan(PlanDocument& plan, double seconds, double secondsPassed) {
    const PlanMoment before = plan.pose.moment;
    const bool wasWorking = plan.editing || plan.posing;
    updateEdits(state_, plan);
    playPlan(state_, plan, seconds);
    updateTimeline(state_, plan);
    updatePoses(state_, plan, secondsPassed);
    const bool isStuck = wasWorking && (plan.editing || plan.posing) && plan.pose.moment == before;
    plan.secondsWorking = isStuck ? plan.secondsWorking + secondsPassed : 0;
    // Last, since it may close the plan.
    if (const std::optional<Intent> then = saveIfDue(state_, plan)) pursue(state_, *then);
}

void Workspace::updateView(Document& document, double seconds) {
    if (ModelDocument* model = state_.shownModel()) settlePanelMode(state_, *model);
    if (ModelDocument* model = state_.shownModel()) updateMovingParts(state_, *model, seconds);
    const bool wasTouring = document.tour.has_value();
    advanceCamera(state_, document, seconds);
    if (ModelDocument* model = state_.shownModel()) updateTour(state_, *model);
    if (wasTouring && !document.tour) recordChanges(state_);
    if (ModelDocument* model = state_.shownModel()) playSun(state_, *model, seconds);
    advanceReplay(state_, document, seconds);
    if (ModelDocument* model = state_.shownModel()) {
        if (model->split && model->split->view) followReplay(state_, model->view, *model->split);
        fadeChanges(state_, *model, seconds);
    }
    updateExplaining(state_, document);
    updatePointing(state_, document);
    const auto show = [&](TreeView& view, const Shot& shot) {
        view.displayed.update(shot);
        state_.animating |= !view.displayed.isSettled();
    };
    show(document.view, shotOf(state_, document));
    if (std::optional<PlanDocument>& plan = state_.plan) {
        fitTopView(state_, *plan);
        // While the camera looks from the eye, the eye goes where the camera has gone.
        if (plan->looksFromEye) plan->eye = Vec2(plan->scene().frame.toFile(plan->camera.eye));
        if (plan->split && plan->split->view) {
            Shot second = shotOf(state_, *plan);
            second.inspection.selection = {};
            second.inspection.highlights = {};
            plan->split->view->displayed.update(second);
        }
    }
    ModelDocument* model = state_.shownModel();
    if (model == nullptr) return;
    updateSmallPlan(state_, *model, seconds);
    updateQuery(state_, *model, seconds);
    if (model->split && model->split->view) show(*model->split->view, secondShotOf(state_, *model));
}

double Workspace::secondsAtRest() const {
    const bool hasArrival = state_.opening && state_.opening->whole && !state_.isAsking();
    if (state_.animating || !queue_.empty() || hasArrival) return 0;
    // Each look at a job costs a frame, and so time that the job could have had.
    if (isWorking(state_)) return state_.shownModel() != nullptr ? 0.05 : 0.02;
    return std::min(state_.notices.news.empty() ? kInfinity : std::max(state_.notices.secondsLeft, 0.01),
                    isWatchingFile(state_) ? FileWatch::kSecondsBetweenLooks : kInfinity);
}

void Workspace::saveSettings() {
    if (state_.model) keepLastView(*state_.model);
    if (state_.settings.value == state_.settings.known) return;
    try {
        merge(state_.settings);
    } catch (const Failure& failure) {
        printWarning(std::string("settings will not be kept: ") + failure.what());
        state_.settings.path.clear();
    }
}

}  // namespace bspwalk
