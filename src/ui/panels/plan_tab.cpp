// Playing and editing a plan.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/icicle_chart.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/plan/posing.h"

namespace bspwalk {
namespace {

void drawEditing(const Panel& panel, const PlanDocument& plan, PlanTool& chosen) {
    ui::heading("Edit");
    constexpr std::tuple<PlanTool, const char*, const char*> kTools[] = {
        {PlanTool::Move, "Move",
         "Click in the top view to select. Drag a segment, and it flies there from this moment on; before, it is where "
         "it was."},
        {PlanTool::Wall, "Wall", "Drag in the top view to draw a wall. Hold Shift to keep to the axes."},
        {PlanTool::Door, "Door", "Click a wall to make a door in it, which swings as the plan plays."},
        {PlanTool::Delete, "Delete", "Click a segment to remove it."}};
    for (const auto& [tool, label, help] : kTools) {
        if (tool != PlanTool::Move) ui::sameLineIfRoom(ImGui::GetFrameHeightWithSpacing() + ui::widthOf(label));
        if (ImGui::RadioButton(label, chosen == tool)) chosen = tool;
        ui::nameItem(label);
        ui::tip(help);
    }
    panel.row({{Command::SavePlan, plan.hasUnsavedWork() ? "Save *" : "Save"}, {Command::SavePlanAs, "Save as..."}});
}

// The raised tree has the floor at its root, and so numbers the plan's nodes from 1.
void drawFlashingTree(const Panel& panel, const PlanDocument& plan) {
    std::vector<std::pair<uint32_t, float>> flashes;
    const bool isCurrent =
        !plan.events.flashes.empty() && plan.pose.moment.events >= plan.events.flashes.front().firstEvent;
    for (uint32_t node = 0; isCurrent && node < plan.pose.tree.nodes.size(); ++node) {
        if (const float strength = plan.events.flashOf(plan.pose.tree.nodes[node]); strength > 0) {
            flashes.emplace_back(node + 1, strength);
        }
    }
    drawIcicleChart(panel, plan, {.flashes = flashes}, ui::em(5));
}

}  // namespace

void drawTimeline(const Panel& panel, const Vec2& span, double time, double speed, const char* help) {
    if (ui::slider("Time", time, span.x, span.y, "%.2f", help)) panel.queue(Seek{time});
    if (ui::slider("Speed", speed, 0.02, std::max(20.0, (span.y - span.x) / 5), "%.2f ×", "Of its time, to a second.",
                   true)) {
        panel.queue(SetSpeed{speed});
    }
}

void drawTransport(const Panel& panel, const PlanDocument& plan) {
    panel.row(
        {{Command::PlayOrPause, plan.playing ? "Pause" : "Play"}, {Command::PreviousEvent}, {Command::NextEvent}});
    drawTimeline(panel, plan.timeSpan(), plan.time, plan.speed, "Going back also repairs the tree event by event.");
    if (!plan.isKinetic()) {
        ui::note("This algorithm is not kinetic: its tree is built afresh for each moment, and it has no events.");
    }
}

void drawPlanTab(const Panel& panel, const PlanDocument& plan) {
    TopViewOptions options = plan.topOptions;
    drawTransport(panel, plan);
    drawEditing(panel, plan, options.tool);
    ui::heading("Top view");
    TopOptions& drawing = options.drawing;
    ui::toggle("Cells", drawing.showsCells, "Give each of the tree's empty cells a tint of its own.");
    ImGui::SameLine();
    ui::toggle("Cut lines", drawing.showsThreads,
               "Every cut, as a faint line. The paper calls those that run from an end threads.");
    ui::sameLineIfRoom(ImGui::GetFrameHeightWithSpacing() + ui::widthOf("Labels"));
    ui::toggle("Labels", drawing.showsLabels, "Each segment's number, and its priority, while there is room.");
    ui::toggle("Upright", drawing.isUpright, "Turn the plan so that threads run straight up, as in the paper.");
    panel.row({{Command::ToggleEye, "Paint order"}, {Command::LookFromEye}});
    const Statistics& statistics = showsLive(panel.state, plan) ? plan.live.statistics() : plan.pose.statistics;
    ui::heading(fmt::format("The tree: size {}, height {}", withCommas(statistics.size()), statistics.height));
    drawFlashingTree(panel, plan);
    ui::legend({false, {{kVermilion, "just changed"}, {kYellow, "about to collapse"}}});
    if (const std::optional<KineticTree::Event>& last = plan.events.last;
        last && plan.isKinetic() && !plan.events.held) {
        ui::note(fmt::format("Latest event: {} at {:.3f}", nameOf(last->kind), last->time));
    }
    drawDimensionList(panel, plan);
    if (options != plan.topOptions) panel.queue(SetTopViewOptions{options});
}

}  // namespace bspwalk
