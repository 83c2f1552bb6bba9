// The frame taken apart, and two pictures side by side.

#include <algorithm>

#include "ui/panel.h"
#include "ui/widgets/charts.h"
#include "workspace/model/trees.h"

namespace bspwalk {
namespace {

void drawFrameControls(const Panel& panel, const ModelDocument& model, Style& style) {
    const int total = int(panel.pane.figures().fragments);
    ui::heading("The frame");
    int painted = std::min<int>(total, int(model.itemsPainted.value_or(total)));
    if (ui::slider("Stop after", painted, 0, total,
                   "Stop the frame after this many fragments, which go from back to front.")) {
        panel.queue(StopFrameAfter{painted < total ? std::optional<uint32_t>(painted) : std::nullopt});
    }
    panel.row({{Command::ToggleFrozenEye}, {Command::ReturnToFrozenEye}});
    ui::toggle("Overdraw", style.overdraw, "Colour each pixel by how many times it is painted.");
    if (style.overdraw) ui::legend(overdrawLegend());
}

void drawSideBySide(const Panel& panel, const SplitContent& chosen) {
    const auto labelOf = [](const SplitContent& c) {
        return c.algorithm != nullptr ? c.algorithm->name : (c.zBuffer ? "z-buffer" : "nothing");
    };
    ui::heading("Side by side");
    if (!ui::beginChoice(panel.layout.second && panel.layout.second->corner.x < panel.layout.view.corner.x
                             ? "On the left"
                             : "On the right",
                         labelOf(chosen), "A second picture from the same camera.")) {
        return;
    }
    const auto offer = [&](const SplitContent& choice) {
        if (ui::option(labelOf(choice), choice == chosen)) panel.queue(ChooseSplit{choice});
    };
    offer({});
    if (!panel.state.plan) {
        offer({nullptr, true});
        ui::tip("The usual way to draw. Look at glass behind glass.");
    }
    for (const Algorithm* algorithm : algorithmsOnOffer(panel.state)) offer({algorithm});
    ImGui::EndCombo();
}

}  // namespace

void drawPaintTab(const Panel& panel, const Document& /*document*/) {
    Style style = panel.state.style;
    if (const ModelDocument* model = panel.state.shownModel()) {
        drawFrameControls(panel, *model, style);
        drawSideBySide(panel, model->split ? model->split->choice : SplitContent());
    } else if (const std::optional<PlanDocument>& plan = panel.state.plan) {
        drawSideBySide(panel, {plan->split ? plan->split->algorithm : nullptr});
    }
    panel.set(style);
}

}  // namespace bspwalk
