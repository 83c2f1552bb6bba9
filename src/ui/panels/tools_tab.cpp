#include <algorithm>

#include "ui/panels/panels.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

void drawWalkControls(const Panel& panel, const ModelDocument& model) {
    static constexpr std::array kUnits{1.0, 0.01, 0.001, 0.3048, 0.0254};
    Settings settings = panel.state.settings.value;
    panel.toggle(Command::ToggleWalking);
    ImGui::SameLine();
    ui::toggle("Small plan", settings.minimapShown, "Show where you are while you walk.");
    ImGui::SameLine();
    panel.toggle(Command::ToggleMeasuring);
    Look look = panel.state.look;
    ui::toggle("Kinetic tree in the small plan", look.showsStoreyTree,
               "This storey's threads, and the events that its doors cause as they move.");
    panel.set(look);
    int unit = int(std::ranges::find(kUnits, model.metresToAUnit) - kUnits.begin());
    if (ui::choose("File's units", unit, {"Metres", "Centimetres", "Millimetres", "Feet", "Inches"},
                   "The file's. OBJ does not say, so they are guessed.")) {
        panel.queue(SetUnits{kUnits[unit]});
    }
    ui::slider("Eye height", settings.eyeHeight, 0.7, 2.2, "%.2f m", "Above the floor, while you walk.");
    panel.set(settings);
}

void drawLengths(const Document& document) {
    if (!document.measured || document.measured->size() < 2) return;
    const Vec3 run = document.measured->back() - document.measured->front();
    const double rise = glm::dot(run, document.upward());
    ui::figure("Distance", lengthText(document, glm::length(run)), "Straight between the two points.");
    ui::figure(
        "Across, up",
        lengthText(document, glm::length(run - document.upward() * rise)) + ", " + lengthText(document, std::abs(rise)),
        "Its level and its vertical part.");
}

}  // namespace

void drawToolsTab(const Panel& panel, const ModelDocument& model) {
    drawWalkControls(panel, model);
    drawLengths(model);
    drawSectionControls(panel, model);
    drawDoorControls(panel, model);
    drawObjectList(panel, model);
}

}  // namespace bspwalk
