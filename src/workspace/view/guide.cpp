#include "workspace/view/guide.h"

#include <fmt/core.h>

#include "generate/demo.h"
#include "io/json/demo_viewpoints.h"
#include "workspace/commands/commands.h"
#include "workspace/files/opening.h"
#include "workspace/model/viewpoints.h"
#include "workspace/view/chips.h"
#include "workspace/view/flying.h"

namespace bspwalk {
namespace {

enum GuideStep : size_t { Offer, Flying, Inspecting, Comparing, Moving };

bool showsDemo(const WorkspaceState& state) {
    return state.shownModel() != nullptr && state.shownModel()->path == kDemoName;
}

void showStep(WorkspaceState& state, ModelDocument& model, size_t step) {
    state.guideStep = step;
    clearChips(state);
    if (step == Flying) return glideTo(model, stopAt(model.scene(), demoViewpoints().at(2).view));
    if (step == Moving) return togglePlan(state);
    model.tab = step == Inspecting ? Tab::Cuts : Tab::Overview;
    apply(state, step == Inspecting ? Command::ToggleCuts : Command::ToggleSideBySide);
    if (step == Comparing) goHome(state, model);
}

}  // namespace

std::optional<GuideCard> guideCardOf(const WorkspaceState& state) {
    if (!state.guideStep) return std::nullopt;
    switch (*state.guideStep) {
        case Offer: return GuideCard{"New here?", "Four short steps show what bspwalk is for.", {}, "Show me"};
        case Flying:
            return GuideCard{"1 of 4: fly through a building",
                             fmt::format("This atrium is painted back to front, so glass behind glass comes out right. "
                                         "{} Walk puts you on foot.",
                                         state.screen.isForTouch ? "Drag to turn, and push the stick to move."
                                                                 : "Right-drag to look, and move with the arrow keys."),
                             Command::ToggleWalking, "Next"};
        case Inspecting:
            return GuideCard{"2 of 4: inspect the cuts",
                             "The order comes from a tree of planes, which cut the building in two again and again. "
                             "These are the cuts in sight. Point at a line to light its cut, and click it to see why.",
                             Command::ToggleCuts, "Next"};
        case Comparing:
            return GuideCard{"3 of 4: compare the algorithms",
                             "Each algorithm cuts in its own way, and the coloured edges are what its cuts cost. "
                             "Choose another in the toolbar at any time.",
                             Command::ToggleSideBySide, "Next"};
        default:
            return GuideCard{"4 of 4: move the walls",
                             "In a kinetic plan the tree is repaired as walls move, event by event. Drag a wall. Then "
                             "open a model of your own from the File menu.",
                             Command::TogglePlan, nullptr};
    }
}

void startGuide(WorkspaceState& state) {
    state.guideStep = Offer;
    state.helpShown = false;
    if (showsDemo(state)) return advanceGuide(state);
    apply(state, Open{.source = sourceAt(kDemoName), .startsGuide = true});
}

void advanceGuide(WorkspaceState& state) {
    const size_t step = state.guideStep.value_or(Moving);
    state.settings.value.guideSeen = true;
    if (step == Moving || !showsDemo(state)) return endGuide(state);
    showStep(state, state.model.value(), step + 1);
}

void endGuide(WorkspaceState& state) {
    state.settings.value.guideSeen = true;
    if (std::exchange(state.guideStep, std::nullopt).value_or(Offer) == Offer || !state.model ||
        state.model->path != kDemoName) {
        return;
    }
    if (state.opening && state.opening->request.source.isPlan()) cancelOpening(state);
    if (state.plan) togglePlan(state);
    if (state.plan) return;  // it has been edited, and the user is being asked about that
    clearChips(state);
    state.model->tab = Tab::Model;
    goHome(state, *state.model);
}

void followArrivalWithGuide(WorkspaceState& state, const Open& request) {
    if (state.plan && state.guideStep == size_t{Moving}) {
        state.plan->playing = true;
        return;
    }
    const bool isFirstTime = request.first && request.first->view.alone() == View() && !request.first->view.viewpoint &&
                             !state.settings.value.guideSeen;
    state.guideStep =
        showsDemo(state) && (isFirstTime || request.startsGuide) ? std::optional<size_t>(Offer) : std::nullopt;
    if (request.startsGuide) advanceGuide(state);
}

}  // namespace bspwalk
