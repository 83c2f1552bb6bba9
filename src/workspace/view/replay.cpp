#include "workspace/view/replay.h"

#include <algorithm>

#include "workspace/view/layout.h"

namespace bspwalk {

int levelsDone(const TreeIndex& index, uint32_t cutsMade) {
    return int(std::ranges::upper_bound(index.levelStarts, cutsMade) - index.levelStarts.begin()) - 1;
}

void playOrPauseReplay(TreeView& view) {
    view.replayPlaying = !view.replayPlaying;
    if (!view.cutsMade || view.cutsMade == view.built.index->byLevel.size()) view.cutsMade = 0;
}

// Cut by cut, it starts slowly enough to follow and then gathers speed.
void advanceReplay(WorkspaceState& state, TreeView& view, double seconds) {
    if (!view.replayPlaying || !view.cutsMade) return;
    uint32_t& made = *view.cutsMade;
    const TreeIndex& index = *view.built.index;
    const bool byLevel = state.look.replaysByLevel;
    const double secondsToAStep = byLevel ? 1 : 1 / (1.5 + made / 5.0);
    const auto steps = uint32_t((view.replayClock += seconds) / secondsToAStep);
    view.replayClock -= steps * secondsToAStep;
    if (steps > 0) {
        made = byLevel ? index.levelStarts[std::min(levelsDone(index, made) + steps, index.height())]
                       : std::min<uint32_t>(made + steps, index.byLevel.size());
    }
    view.replayPlaying = made < index.byLevel.size();
    state.animating = true;
}

void toggleFrozenEye(const WorkspaceState& state, Document& document) {
    if (std::exchange(document.frozenEye, std::nullopt)) return;
    document.frozenEye = {document.camera, shotOf(state, document).viewport};
}

void apply(WorkspaceState& /*state*/, Document& document, const ReplayTo& action) {
    document.view.cutsMade = std::min<uint32_t>(action.cutsMade, document.index().byLevel.size());
    document.view.replayPlaying = false;
}

void apply(WorkspaceState& /*state*/, Document& document, const StopFrameAfter& action) {
    document.strokesPainted = action.strokes;
}

}  // namespace bspwalk
