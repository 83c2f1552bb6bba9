
#include <algorithm>

#include "ui/panels/panels.h"
#include "ui/sections.h"
#include "ui/walking.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

void drawFloorPlanButtons(App& app) {
    if (ui::button("Floor plan", "Cut this storey at 1.2 m, and look straight down without perspective")) {
        showFloorPlan(app, currentStorey(app));
    }
    if (!app.navigator.camera.orthographic || !app.cutaway.section) return;
    const std::vector<double>& storeys = storeysOf(app);
    const double height = glm::dot(app.cutaway.section->normal, app.upward()) * app.cutaway.section->offset;
    const auto above = std::ranges::upper_bound(storeys, height);
    ImGui::SameLine();
    if (ui::button("Storey up", "The plan of the storey above", above != storeys.end())) showFloorPlan(app, *above);
    ImGui::SameLine();
    if (ui::button("Down", "The plan of the storey below", above - storeys.begin() > 1)) showFloorPlan(app, above[-2]);
}

// As the file counts it, so that a level section shows its elevation.
void drawPosition(App& app, Plane& section) {
    const Plane inFile = app.scene().frame.toFile(section);
    const double scale = std::copysign(app.tools.metresToAUnit, inFile.normal[greatestAxis(glm::abs(inFile.normal))]);
    const double shift = inFile.offset - section.offset;
    const Vec2 ends = (sectionRange(app.scene(), section.normal) + shift) * scale;
    double position = inFile.offset * scale;
    if (ui::slider("Position", position, std::min(ends.x, ends.y), std::max(ends.x, ends.y), "%.2f m",
                   "From the model's own zero. Or drag the round handle in the view.")) {
        section.offset = position / scale - shift;
    }
}

}  // namespace

void drawSectionControls(App& app) {
    const Scene& scene = app.scene();
    std::optional<Plane>& section = app.cutaway.section;
    ui::heading("Section");
    for (int axis = 0; axis < 3; ++axis) {
        if (ui::button(std::array{" X ", " Y ", " Z "}[axis],
                       "Cut across this axis of the building, through its middle")) {
            cutAcross(app, Plane::through(scene.building.centre(), unitVector(axis)));
        }
        ImGui::SameLine();
    }
    const uint32_t picked = app.inspection.selection.fragment;
    if (ui::button("From face", "Cut along the face that you last clicked", picked != kNoNode)) {
        cutAcross(app, scene.planeOf(app.pane().tree().fragments[picked].face));
        if (section) section->offset += 8 * scene.tolerance;  // just in front, so that the face itself stays
        app.inspection.selection = {};
    }
    ImGui::SameLine();
    if (ui::button("Flip", "Keep the other side", section.has_value()) && section) section = section->flipped();
    ImGui::SameLine();
    if (ui::button("Off", "Show the whole building again", section.has_value())) section.reset();
    if (section) drawPosition(app, *section);
    drawFloorPlanButtons(app);
}

}  // namespace bspwalk
