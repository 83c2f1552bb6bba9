// Doors, a file's animation, and what moving them does to the tree.
#include <fmt/format.h>

#include <algorithm>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/model/moving_parts.h"

namespace bspwalk {

void drawDoorControls(const Panel& panel, const ModelDocument& model) {
    const MovingParts& movingParts = model.movingParts;
    const std::vector<Door>& doors = movingParts.rig->doors;
    const auto fading = std::ranges::count(doors, Door::Way::Fades, &Door::way);
    ui::heading(fmt::format("Doors: {}{}", doors.empty() ? "none found" : withCommas(doors.size()),
                            fading > 0 ? fmt::format(", of which {} fade", fading) : ""));
    ui::tip(fmt::format("{} opens the one under the pointer. One whose leaf cannot be told from its frame fades away.",
                        panel.state.keys.nameOf(Command::WorkDoor)));
    if (!doors.empty()) {
        double percent = 100 * movingParts.allDoors;
        if (ui::slider("All open", percent, 0, 100, "%.0f%%", "Every door at once.")) {
            panel.queue(OpenDoors{percent / 100});
        }
    }
    ToolSettings tools = panel.state.tools;
    ui::toggle("Open as I walk up", tools.opensDoors, "Doors open as you walk up, and close behind you.");
    panel.set(tools);
    panel.row({{Command::HangPart, pickedMadeDoor(model) ? "Hinge it another way" : nullptr}, {Command::UnhangPart}});
    if (!movingParts.rig->isAnimated()) return;
    ui::heading("Animation");
    panel.row({{Command::PlayOrPause, movingParts.playing ? "Pause" : "Play"}, {Command::RestAnimation, "Reset"}});
    const Vec2 span = model.scene().mesh->animation.timeSpan();
    drawTimeline(panel, span, movingParts.time.value_or(span.x), movingParts.speed, "In seconds. It plays in a loop.");
}

void drawGraftCounts(const DynamicNodes& dynamicNodes) {
    const GraftCounts& counts = dynamicNodes.counts;
    const auto both = [](size_t first, size_t second) { return withCommas(first) + ", " + withCommas(second); };
    ui::swatch(kGraftColour,
               fmt::format("{} nodes grafted in {} leaves", withCommas(counts.nodesGrafted), counts.grafts), true);
    ui::tip("The tree is that of the model at rest. What has moved hangs in its empty leaves; Show cuts draws it.");
    ui::figure("Parts, fragments moved", both(counts.moversMoved, counts.fragmentsLifted),
               "Parts that are not at rest, and their fragments, which the tree no longer paints.");
    ui::figure("Pieces, copies", both(counts.pieces, counts.nodesCopied),
               "What those parts are cut into where they stand, and the nodes copied on the paths to them.");
    ui::figure("Last change",
               fmt::format("{} parts, {} leaves, {} nodes", counts.moversPushed, counts.graftsRemade,
                           withCommas(counts.nodesRemade)),
               "What the latest frame in which anything moved pushed down the tree, and grafted again.");
}

}  // namespace bspwalk
