#include <fmt/core.h>

#include "io/system/text.h"
#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

constexpr uint32_t kMostBars = 150;
constexpr uint32_t kMostSplits = 24;

uint32_t levelsToABar(const TreeIndex& index) { return (index.height() + kMostBars - 1) / kMostBars; }

void count(InspectorState& state, const TreeIndex& index) {
    state.fragmentsByDepth.resize((index.height() - 1) / levelsToABar(index) + 1);
    for (size_t node = 0; node < index.depths.size(); ++node) {
        state.fragmentsByDepth[index.depths[node] / levelsToABar(index)] +=
            float(state.tree->nodes[node].fragmentCount);
    }
    state.facesBySplits.resize(kMostSplits + 1);
    for (const uint32_t fragments : index.fragmentsOfFace) {
        state.facesBySplits[std::min(std::max(fragments, 1U) - 1, kMostSplits)] += 1;
    }
}

}  // namespace

void drawChartsTab(App& app) {
    InspectorState& state = app.inspector;
    const TreeIndex& index = app.pane().displayed().index();
    if (state.fragmentsByDepth.empty()) count(state, index);

    ui::heading("Fragments at each depth");
    ui::histogram(
        "depths", state.fragmentsByDepth, false, "root", fmt::format("level {}", index.height() - 1), [&](size_t bar) {
            return fmt::format("{} fragments at level {}{}", withCommas(size_t(state.fragmentsByDepth[bar])),
                               bar * levelsToABar(index),
                               levelsToABar(index) > 1 ? fmt::format(" and the next {}", levelsToABar(index) - 1) : "");
        });
    ui::heading("Faces by how often they were split");
    ui::histogram(
        "splits", state.facesBySplits, true, "never", fmt::format("{} times or more", kMostSplits), [&](size_t bar) {
            return fmt::format("{} faces were split {} times", withCommas(size_t(state.facesBySplits[bar])), bar);
        });
    ui::heading("Frame time");
    ui::graph("frames", {{app.frameTimes, kSkyBlue}, {app.orderTimes, kOrange}}, ui::em(5.5F), "ms",
              "The latest frames in which the view changed.");
    ui::swatch(kSkyBlue, "whole frame", true);
    ui::swatch(kOrange, "finding the order", false);
    ui::figure("Draw calls", withCommas(app.pane().report().drawCalls()), "In the latest frame.");
    ui::figure(
        "Culling tests", app.pane().cullingName(),
        "How finely hidden things are left out. It is set by timing this renderer, and never changes the picture.");
}

}  // namespace bspwalk
