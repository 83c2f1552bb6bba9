// Playing and editing a plan.
#include <fmt/core.h>

#include <numeric>

#include "io/system/text.h"
#include "paint/palette.h"
#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/plan_controls.h"
#include "ui/selection.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/icicle_chart.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

void drawEditing(App& app) {
    using Tool = PlanViewState::Tool;
    PlanEditor& editor = app.plan->editor;
    ui::heading("Edit");
    constexpr std::tuple<Tool, const char*, const char*> kTools[] = {
        {Tool::Move, "Move",
         "Drag a segment in the top view. It flies there from this moment on; before, it is where it was."},
        {Tool::Wall, "Wall", "Drag in the top view to draw a wall. Hold Shift to keep to the axes."},
        {Tool::Door, "Door", "Click a wall to make a door in it, which swings as the plan plays."},
        {Tool::Delete, "Delete", "Click a segment to remove it."}};
    for (const auto& [tool, label, help] : kTools) {
        if (tool != Tool::Move) ImGui::SameLine();
        if (ImGui::RadioButton(label, app.planView.tool == tool)) app.planView.tool = tool;
        ui::tip(help);
    }
    if (ui::button("Undo", "Ctrl+Z", editor.canUndo())) editor.undo();
    ImGui::SameLine();
    if (ui::button("Redo", "Ctrl+Y", editor.canRedo())) editor.redo();
    ImGui::SameLine();
    if (ui::button(editor.hasUnsavedWork() ? "Save *" : "Save", "Ctrl+S")) savePlan(app, false);
    ImGui::SameLine();
    if (ui::button("Save as...", "Save under another name")) savePlan(app, true);
}

void drawFlashingTree(App& app) {
    const PlanPlayer& player = *app.plan;
    std::vector<std::pair<uint32_t, float>> flashes;
    for (uint32_t node = 0; node < player.tree().nodes.size(); ++node) {
        if (const float strength = player.flashOf(player.tree().nodes[node]); strength > 0) {
            flashes.emplace_back(node + 1, strength);
        }
    }
    const uint32_t clicked =
        drawIcicleChart(app.pane().tree(), app.pane().displayed().index(), {app.inspection.selection.node, {}, flashes},
                        app.inspector.icicleRange, ui::em(7));
    if (clicked != kNoNode) selectNode(app, clicked);
}

}  // namespace

void drawTransport(App& app) {
    PlanPlayer& player = *app.plan;
    if (ui::button(player.playing ? "Pause" : "Play", "Space")) player.playing = !player.playing;
    ImGui::SameLine();
    if (ui::button("Step to next event", "N", player.isKinetic())) stepToNextEvent(app);
    const Vec2 span = player.timeSpan();
    double time = player.time();
    if (ui::slider("Time", time, span.x, span.y, "%.2f", "Going back also repairs the tree event by event.")) {
        player.playing = false;
        player.seek(time);
    }
    ui::slider("Speed", player.speed, 0.02, 20, "%.2f ×", "Plan time to a second.", true);
    if (!player.isKinetic()) {
        ui::note("This algorithm is not kinetic: its tree is built afresh for each moment, and it has no events.");
    }
}

void drawPlanTab(App& app) {
    const PlanPlayer& player = *app.plan;
    drawTransport(app);
    drawEditing(app);
    const Statistics& statistics = player.statistics();
    ui::heading(fmt::format("The tree: size {}, height {}", withCommas(statistics.size()), statistics.height));
    drawFlashingTree(app);
    ui::legend({false, {{kVermilion, "just changed"}, {kYellow, "about to collapse"}}});
    ui::toggle("Trapezoids", app.planView.showsTrapezoids, "Tint the tree's empty cells in the top view.");
    ImGui::SameLine();
    ui::toggle("Threads", app.planView.showsThreads, "The cuts that run out from the ends of segments.");
    drawLatestEvent(app);
}

}  // namespace bspwalk
