#include "ui/replay.h"

#include <algorithm>

namespace bspwalk {

int levelsDone(const TreeIndex& index, uint32_t cutsMade) {
    return int(std::ranges::upper_bound(index.levelStarts, cutsMade) - index.levelStarts.begin()) - 1;
}

// Cut by cut, it starts slowly enough to follow and then gathers speed.
void advanceReplay(App& app, double seconds) {
    InspectorState& state = app.inspector;
    std::optional<uint32_t>& made = app.inspection.cutsMade;
    if (!state.replayPlaying || !made) return;
    const TreeIndex& index = app.pane().displayed().index();
    const double secondsToAStep = app.replayByLevel ? 1 : 1 / (1.5 + *made / 5.0);
    const auto steps = uint32_t((state.replayClock += seconds) / secondsToAStep);
    state.replayClock -= steps * secondsToAStep;
    if (steps > 0) {
        made = app.replayByLevel ? index.levelStarts[std::min(levelsDone(index, *made) + steps, index.height())]
                                 : std::min<uint32_t>(*made + steps, index.byLevel.size());
    }
    state.replayPlaying = *made < index.byLevel.size();
    app.animating = true;
}

}  // namespace bspwalk
