#include "workspace/view/replay.h"

#include <algorithm>

#include "workspace/view/selection.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// The latest cut is selected, so that all that shows a selection shows the step.
void replayTo(Document& document, uint32_t cutsMade) {
    const std::vector<uint32_t>& byLevel = document.index().byLevel;
    const uint32_t made = std::min<uint32_t>(cutsMade, byLevel.size());
    document.view.cutsMade = made;
    document.view.selection = {};
    if (made > 0) selectNode(document, byLevel[made - 1]);
}

// Once the document's own tree is finished, steps are the other half's alone. Returns whether this one was.
bool stepOtherHalf(WorkspaceState& state, const Document& document, int steps) {
    ModelDocument* model = state.shownModel();
    if (model == nullptr || !model->split || !model->split->view ||
        document.view.cutsMade != document.index().byLevel.size()) {
        return false;
    }
    SplitView& split = *model->split;
    if (steps < 0 ? split.cutsBeyond == 0 : split.view->cutsMade == split.view->built.index->byLevel.size()) {
        return false;
    }
    split.cutsBeyond += steps;
    return true;
}

}  // namespace

int levelsDone(const TreeIndex& index, uint32_t cutsMade) {
    return int(std::ranges::upper_bound(index.levelStarts, cutsMade) - index.levelStarts.begin()) - 1;
}

void playOrPauseReplay(Document& document) {
    TreeView& view = document.view;
    view.replayPlaying = !view.replayPlaying;
    if (!view.cutsMade || view.cutsMade == view.built.index->byLevel.size()) replayTo(document, 0);
}

void stepReplay(WorkspaceState& state, Document& document, bool back) {
    const TreeIndex& index = document.index();
    document.tab = Tab::Why;
    if (stepOtherHalf(state, document, back ? -1 : 1)) return;
    const auto made = int(document.view.cutsMade.value_or(back ? index.byLevel.size() + 1 : 0));
    const int step = back ? -1 : 1;
    replayTo(document, state.tools.replaysByLevel
                           ? index.levelStarts[std::clamp(levelsDone(index, made) + step, 0, int(index.height()))]
                           : std::max(made + step, 0));
    document.view.replayPlaying = false;
    if (state.plan) state.plan->playing = false;
}

// Cut by cut, it starts slowly enough to follow and then gathers speed.
void advanceReplay(WorkspaceState& state, Document& document, double seconds) {
    TreeView& view = document.view;
    if (!view.replayPlaying || !view.cutsMade) return;
    const uint32_t made = *view.cutsMade;
    const TreeIndex& index = *view.built.index;
    const bool byLevel = state.tools.replaysByLevel;
    const double secondsToAStep = (byLevel ? 1 : 1 / (1 + made / 20.0)) / state.tools.replaySpeed;
    const auto steps = uint32_t((view.replayClock += seconds) / secondsToAStep);
    view.replayClock -= steps * secondsToAStep;
    if (steps > 0 && !stepOtherHalf(state, document, int(steps))) {
        replayTo(document,
                 byLevel ? index.levelStarts[std::min(levelsDone(index, made) + steps, index.height())] : made + steps);
    }
    view.replayPlaying = view.cutsMade < index.byLevel.size() || stepOtherHalf(state, document, 0);
    state.animating = true;
}

void followReplay(const WorkspaceState& state, const TreeView& first, SplitView& split) {
    TreeView& second = split.view.value();
    const TreeIndex& index = *second.built.index;
    if (first.cutsMade != first.built.index->byLevel.size()) split.cutsBeyond = 0;
    second.cutsMade.reset();
    second.selection = {};
    if (!first.cutsMade) return;
    const uint32_t levels = levelsDone(*first.built.index, *first.cutsMade) + split.cutsBeyond;
    const uint32_t made = state.tools.replaysByLevel
                              ? index.levelStarts[std::min(levels, index.height())]
                              : std::min<uint32_t>(*first.cutsMade + split.cutsBeyond, index.byLevel.size());
    second.cutsMade = made;
    if (made > 0) second.selection.node = index.byLevel[made - 1];
}

void toggleFrozenEye(WorkspaceState& state, Document& document) {
    state.style.showsCulled = !document.frozenEye;
    if (std::exchange(document.frozenEye, std::nullopt)) return;
    document.frozenEye = {document.camera, shotOf(state, document).viewport};
}

void apply(WorkspaceState& /*state*/, Document& document, const ReplayTo& action) {
    replayTo(document, action.cutsMade);
    document.view.replayPlaying = false;
}

void apply(WorkspaceState& /*state*/, Document& document, const StopFrameAfter& action) {
    document.itemsPainted = action.items;
}

}  // namespace bspwalk
