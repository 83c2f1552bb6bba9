#include <fmt/core.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

constexpr uint32_t kMaxBars = 150;
constexpr uint32_t kMaxSplits = 24;

uint32_t levelsToABar(const TreeIndex& index) { return (index.height() + kMaxBars - 1) / kMaxBars; }

void countForCharts(const BuiltTree& built, PanelMemory& memory) {
    const TreeIndex& index = *built.index;
    memory.counted = built.index;
    memory.fragmentsByDepth.assign((index.height() - 1) / levelsToABar(index) + 1, 0);
    for (size_t node = 0; node < index.depths.size(); ++node) {
        memory.fragmentsByDepth[index.depths[node] / levelsToABar(index)] +=
            float(built.tree().nodes[node].fragmentCount);
    }
    memory.facesBySplits.assign(kMaxSplits + 1, 0);
    for (const uint32_t fragments : index.fragmentsOfFace) {
        memory.facesBySplits[std::min(std::max(fragments, 1U) - 1, kMaxSplits)] += 1;
    }
}

}  // namespace

void drawHistograms(const Panel& panel, const ModelDocument& model) {
    PanelMemory& memory = panel.memory;
    const TreeIndex& index = model.index();
    if (memory.counted.lock() != model.view.built.index) countForCharts(model.view.built, memory);

    ui::heading("Fragments at each depth");
    const std::optional<size_t> depth = ui::histogram(
        "depths", memory.fragmentsByDepth, false, "root", fmt::format("level {}", index.height() - 1), [&](size_t bar) {
            return fmt::format("{} fragments at level {}{}", withCommas(size_t(memory.fragmentsByDepth[bar])),
                               bar * levelsToABar(index),
                               levelsToABar(index) > 1 ? fmt::format(" and the next {}", levelsToABar(index) - 1) : "");
        });
    ui::heading("Faces by how often they were split");
    const std::optional<size_t> splits = ui::histogram(
        "splits", memory.facesBySplits, true, "never", fmt::format("{} times or more", kMaxSplits), [&](size_t bar) {
            return fmt::format("{} faces were split {} times", withCommas(size_t(memory.facesBySplits[bar])), bar);
        });
    if (depth) {
        panel.queue(SelectCounted{SelectCounted::By::Depth, uint32_t(*depth) * levelsToABar(index),
                                  uint32_t(*depth + 1) * levelsToABar(index) - 1});
    }
    if (splits) {
        panel.queue(SelectCounted{SelectCounted::By::Splits, uint32_t(*splits),
                                  *splits == kMaxSplits ? UINT32_MAX : uint32_t(*splits)});
    }
}

}  // namespace bspwalk
