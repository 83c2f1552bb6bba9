// The BSP mode's Tools tab, and the two tabs of the Building mode that share its controls.

#include "ui/panel.h"

namespace bspwalk {
namespace {

void drawWalkControls(const Panel& panel) {
    Settings settings = panel.state.settings.value;
    ToolSettings tools = panel.state.tools;
    panel.toggle(Command::ToggleWalking);
    ImGui::SameLine();
    ui::toggle("Small plan", settings.minimapShown, "Show where you are while you walk.");
    ImGui::SameLine();
    ui::toggle("Its tree", tools.showsStoreyTree,
               "In the small plan: this storey's kinetic tree, and the events that its doors cause as they move.");
    ui::slider("Eye height", settings.eyeHeight, 0.7, 2.2, "%.2f m", "Above the floor, while you walk.");
    panel.set(settings);
    panel.set(tools);
}

void drawMeasureControls(const Panel& panel, const ModelDocument& model) {
    drawFilesUnit(panel, model);
    panel.toggle(Command::ToggleMeasuring);
    drawDimensionList(panel, model);
}

}  // namespace

void drawToolsTab(const Panel& panel, const ModelDocument& model) {
    drawWalkControls(panel);
    drawMeasureControls(panel, model);
    drawSectionControls(panel, model);
    drawObjectList(panel, model);
}

void drawWalkTab(const Panel& panel, const ModelDocument& model) {
    drawWalkControls(panel);
    drawUpAndSpeed(panel, model);
    drawDoorControls(panel, model);
}

void drawMeasureTab(const Panel& panel, const ModelDocument& model) {
    drawPlanChoice(panel, model);
    ui::heading("Dimensions");
    drawShownUnit(panel);
    drawMeasureControls(panel, model);
    ui::note(
        "An end snaps to a corner, or squarely to an edge or a face. Zoom in with the wheel where corners are close.");
}

}  // namespace bspwalk
