// The frame taken apart.

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"

namespace bspwalk {

void drawPaintTab(const Panel& panel, const ModelDocument& model) {
    const int total = int(panel.pane.figures().fragments);
    int painted = std::min<int>(total, int(model.itemsPainted.value_or(total)));
    if (ui::slider("Stop after", painted, 0, total,
                   "Stop the frame after this many fragments, which go from back to front.")) {
        panel.queue(StopFrameAfter{painted < total ? std::optional<uint32_t>(painted) : std::nullopt});
    }
    panel.row({{Command::ToggleFrozenEye}, {Command::ReturnToFrozenEye, "Go back"}});
    panel.toggle(Command::ToggleCulled);
    Style style = panel.state.style;
    ui::toggle("Overdraw", style.overdraw, "Colour each pixel by how many times it is painted.");
    panel.set(style);

    ui::heading("Frame time");
    ui::graph("frames", {{panel.pane.frameTimes(), kSkyBlue}, {panel.pane.orderTimes(), kOrange}}, ui::em(5.5F), "ms",
              "The latest frames in which the view changed.");
    ui::swatch(kSkyBlue, "whole frame", true);
    ui::swatch(kOrange, "finding the order", false);
    ui::figure("Draw calls", withCommas(panel.pane.figures().drawCalls), "In the latest frame.");
    ui::figure(
        "Culling tests", panel.pane.cullingName(),
        "How finely hidden things are left out. It is set by timing this renderer, and never changes the order.");
}

}  // namespace bspwalk
