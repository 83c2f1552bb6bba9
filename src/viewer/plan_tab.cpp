// Playing and editing a plan, and what its events do.
#include <fmt/core.h>

#include <numeric>

#include "io/text.h"
#include "paint/palette.h"
#include "viewer/app.h"
#include "viewer/charts.h"
#include "viewer/icicle_chart.h"
#include "viewer/widgets.h"

namespace bspwalk {
namespace {

using Event = KineticTree::Event;

const char* kindName(const Event& event) {
    return std::array{"turn", "advance", "retreat", "new leg"}[int(event.kind)];
}

std::string explain(const Plan& plan, const Event& event) {
    if (event.end / 2 >= plan.segments.size()) return "";
    const std::string own = plan.labelOf(event.end / 2);
    if (event.kind == KineticTree::EventKind::NewLeg)
        return own + " reaches a key, so its certificates are computed again.";
    if (event.kind == KineticTree::EventKind::Turn)
        return own + " turns parallel to the threads, and its ends change places.";
    if (event.other / 2 >= plan.segments.size()) return "";
    return fmt::format("An end of {} passes an end of {}, so it {} that one's thread.", own,
                       plan.labelOf(event.other / 2),
                       event.kind == KineticTree::EventKind::Advance ? "now crosses" : "no longer crosses");
}

void drawTransport(App& app) {
    PlanPlayer& player = *app.plan;
    if (ui::button(player.playing ? "Pause" : "Play", "Space")) player.playing = !player.playing;
    ImGui::SameLine();
    if (ui::button("Step to next event", "N")) stepToNextEvent(app);
    const Vec2 span = player.timeSpan();
    double time = player.time();
    if (ui::slider("Time", time, span.x, span.y, "%.2f", "Going back also repairs the tree event by event.")) {
        player.playing = false;
        player.seek(time);
    }
    ui::slider("Speed", player.speed, 0.02, 20, "%.2f ×", "Plan time to a second.", true);
    if (!player.isKinetic()) ui::note("This algorithm is not kinetic: its tree is built afresh for each moment.");
}

void drawEditing(App& app) {
    using Tool = PlanViewState::Tool;
    PlanEditor& editor = app.plan->editor;
    ui::heading("Edit");
    constexpr std::tuple<Tool, const char*, const char*> kTools[] = {
        {Tool::Move, "Move",
         "Drag a segment in the top view. It flies there, and its flight plan changes as you drag."},
        {Tool::Wall, "Wall", "Drag in the top view to draw a wall. Hold Shift to keep to the axes."},
        {Tool::Door, "Door", "Click a wall to make a swinging door in it."},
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
        if (const float strength = player.flashOf(player.tree().nodes[node]); strength > 0)
            flashes.emplace_back(node + 1, strength);
    }
    const uint32_t clicked =
        drawIcicleChart(app.pane().tree(), app.pane().markup().index(), {app.inspection.selection.node, {}, flashes},
                        app.inspector.icicleRange, ui::em(7));
    if (clicked != kNoNode) selectNode(app, clicked);
}

}  // namespace

void stepToNextEvent(App& app) {
    if (!app.plan->stepToNextEvent()) app.notices.tell("No event is left. Move the time back, or drag a segment.");
}

void drawPlanTab(App& app) {
    const PlanPlayer& player = *app.plan;
    drawTransport(app);
    drawEditing(app);
    const Statistics statistics = measure(player.tree());
    ui::heading(fmt::format("The tree: size {}, height {}", withCommas(statistics.size()), statistics.height));
    drawFlashingTree(app);
    ui::legend({false, {{kVermilion, "just changed"}, {kYellow, "about to collapse"}}});
    ui::toggle("Trapezoids", app.planView.showsTrapezoids, "Tint the tree's empty cells in the top view.");
    if (!player.lastEvent || !player.isKinetic()) return;
    ui::heading(fmt::format("Latest event: {} at {:.3f}", kindName(*player.lastEvent), player.lastEvent->time));
    ui::note(explain(player.editor.plan(), *player.lastEvent));
}

void drawEventsTab(App& app) {
    constexpr size_t kEventsListed = 6;
    const PlanPlayer& player = *app.plan;
    const PlanPlayer::History& history = player.history;
    drawTransport(app);
    ui::heading("Coming events");
    const std::vector<Event> coming = player.editor.tree().comingEvents(kEventsListed);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui::em(0.4F), 1});
    for (const Event& event : coming) {
        ui::figure(fmt::format("{:.3f}  {}", event.time, kindName(event)),
                   event.other == UINT32_MAX || event.other / 2 == event.end / 2
                       ? fmt::format("segment {}", event.end / 2)
                       : fmt::format("{} passes {}", event.end / 2, event.other / 2),
                   explain(player.editor.plan(), event));
    }
    for (size_t i = coming.size(); i < kEventsListed; ++i) ImGui::NewLine();
    ImGui::PopStyleVar();
    ImGui::Separator();
    ui::graph("size", {{history.size, kSkyBlue}}, ui::em(2.6F), "in size", "Nodes plus fragments, as events come.");
    ui::graph("height", {{history.height, kGreen}}, ui::em(2.6F), "in height",
              "Nodes on the longest path, as events come.");
    ui::graph("changed", {{history.nodesChanged, kVermilion}}, ui::em(2.6F), "nodes changed to an event",
              "Made, deleted or moved by each repair.");
    const KineticTree::Counts& counts = player.editor.tree().counts();
    ui::figure("Events so far", withCommas(counts.events), "Certificates that failed, and were repaired.");
    ui::figure("An event",
               fmt::format("{:.1f} nodes, {}", double(counts.nodesChanged) / double(std::max<size_t>(1, counts.events)),
                           ui::duration(history.secondsToAnEvent)),
               "On average.");
    ui::figure("A rebuild", fmt::format("{} nodes, {}", withCommas(counts.nodes), ui::duration(player.tree().seconds)),
               "What building the tree afresh took.");
}

}  // namespace bspwalk
