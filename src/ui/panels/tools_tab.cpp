#include <algorithm>

#include "ui/actions.h"
#include "ui/measuring.h"
#include "ui/panels/panels.h"
#include "ui/walking.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

void drawWalkControls(App& app) {
    static constexpr std::array kUnits{1.0, 0.01, 0.001, 0.3048, 0.0254};
    bool walking = app.tools.walking;
    if (ui::toggle("Walk", walking, "With gravity, stairs and solid walls (G). Double-click a floor to stand there.")) {
        setWalking(app, walking);
    }
    ImGui::SameLine();
    ui::toggle("Small plan", app.settings.value.minimapShown, "Show where you are while you walk.");
    ImGui::SameLine();
    if (ui::toggle("Measure", app.tools.measuring, "Click two points; the model's corners attract them (M).")) {
        app.tools.measured.clear();
    }
    int unit = int(std::ranges::find(kUnits, app.tools.metresToAUnit) - kUnits.begin());
    if (ui::choose("File's units", unit, {"Metres", "Centimetres", "Millimetres", "Feet", "Inches"},
                   "The file's. OBJ does not say, so they are guessed.")) {
        app.tools.notes.value.metresToAUnit = app.tools.metresToAUnit = kUnits[unit];
        keepNotes(app);
        app.tools.storeys.clear();
    }
    ui::slider("Eye height", app.settings.value.eyeHeight, 0.7, 2.2, "%.2f m", "Above the floor, while you walk.");
}

void drawLengths(const App& app) {
    const std::vector<Vec3>& ends = app.tools.measured;
    if (!app.tools.measuring || ends.size() < 2) return;
    const double rise = glm::dot(ends[1] - ends[0], app.upward());
    ui::figure("Distance", lengthText(app, glm::distance(ends[0], ends[1])), "Straight between the two points.");
    ui::figure(
        "Across, up",
        lengthText(app, glm::length(ends[1] - ends[0] - app.upward() * rise)) + ", " + lengthText(app, std::abs(rise)),
        "Its level and its vertical part.");
}

}  // namespace

void drawToolsTab(App& app) {
    drawWalkControls(app);
    drawLengths(app);
    drawSectionControls(app);
    drawObjectList(app);
}

}  // namespace bspwalk
