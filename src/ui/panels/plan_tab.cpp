// Playing and editing a plan.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/icicle_chart.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/timeline.h"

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

void drawSlicing(const Panel& panel, const Source& source, const ModelDocument& model) {
    const SliceAgain sliced{source.level, source.metresAboveFloor, source.moving};
    SliceAgain& wanted = panel.memory.slicing.wanted;
    const std::vector<Level>& levels = model.catalogue->levels;
    if (std::exchange(panel.memory.slicing.of, sliced) != sliced) wanted = sliced;
    wanted.level = std::min(wanted.level, levels.size() - 1);
    ui::heading("Slice");
    if (ui::beginChoice("Storey", levels[wanted.level].name.c_str(), "The storey that is sliced.")) {
        for (size_t level = levels.size(); level-- > 0;) {
            ImGui::PushID(int(level));
            if (ui::option(levels[level].name.c_str(), level == wanted.level)) wanted.level = level;
            ImGui::PopID();
        }
        ImGui::EndCombo();
    }
    const auto count = [](const char* label, size_t& value, const char* help) {
        if (int own = int(value); ui::slider(label, own, 0, 60, help)) value = size_t(own);
    };
    ui::slider("Height", wanted.height, 0.05, 4, "%.2f m", "Of the slice, above the storey's floor.");
    count("Own doors", wanted.moving.doors, "Up to this many of the model's own doors swing.");
    count("Invented", wanted.moving.invented,
          "Revolving doors and partitions that the model lacks, in its clear spaces.");
    ui::slider("Duration", wanted.moving.seconds, kMinMoverSeconds, kMaxMoverSeconds, "%.0f s",
               "How long they move for.", true);
    if (ui::button("Slice again", "Make a new plan with these.", wanted != sliced)) panel.queue(wanted);
}

// A tick for each event, higher where several share a column.
void drawEventStrip(const Panel& panel, const PlanDocument& plan) {
    const std::vector<double>& times = plan.timeline.events.times;
    const Vec2 span = plan.timeSpan();
    const ImVec2 low = ImGui::GetCursorScreenPos();
    const ImVec2 size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), ui::em(1.4F));
    const bool isPressed = ImGui::InvisibleButton("events", size);
    ui::nameItem("The timeline of events");
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low, {low.x + size.x, low.y + size.y}, ImGui::GetColorU32(ImGuiCol_FrameBg), 2);
    if (!(span.y > span.x)) return;
    const auto timeAt = [&](float x) { return std::lerp(span.x, span.y, double(x / size.x)); };
    auto next = times.begin();
    for (int column = 0; float(column) < size.x; ++column) {
        const auto first = std::exchange(next, std::upper_bound(next, times.end(), timeAt(float(column + 1))));
        if (first == next) continue;
        const float height = size.y * std::min(1.0F, 0.35F + 0.12F * std::log2(float(next - first)));
        const float x = low.x + float(column);
        list.AddRectFilled({x, low.y + size.y - height}, {x + 1, low.y + size.y}, ui::colourOf(kChangedColour));
    }
    const float now = low.x + size.x * float((plan.time - span.x) / (span.y - span.x));
    list.AddLine({now, low.y}, {now, low.y + size.y}, IM_COL32_WHITE, 2);
    const double until = plan.timeline.events.until;
    ui::tip(fmt::format("{} events{}. Click to stop on the nearest.", withCommas(times.size()),
                        until < plan.plan->timeSpan().y ? ", up to time " + timeText(until) : ""));
    if (isPressed) panel.queue(VisitEvent{timeAt(float(ui::pointer().x) - low.x)});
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
    if (plan.isKinetic()) {
        drawEventStrip(panel, plan);
    } else {
        ui::note("This algorithm is not kinetic: its tree is built afresh for each moment, and it has no events.");
    }
}

void drawPlanTab(const Panel& panel, const PlanDocument& plan) {
    TopViewOptions options = plan.topOptions;
    drawTransport(panel, plan);
    const std::optional<KineticTree::Event>& last = plan.events.last;
    if (plan.isKinetic()) {
        ui::note(last ? fmt::format("Latest event: {} at {:.3f}", nameOf(last->kind), last->time)
                      : "Click the strip to stop on an event.");
    }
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
    drawIcicleChart(panel, plan, {.flashes = flashingNodesOf(plan)}, ui::em(5));
    ui::legend({false, {{kChangedColour, "just changed"}, {kYellow, "about to collapse"}}});
    if (uint64_t seed = plan.recipe.options.seed;
        ui::counter("Seed", seed, "It sets the order in which the segments are taken.")) {
        panel.queue(SetPlanSeed{seed});
    }
    if (plan.slicedFrom && panel.state.model) drawSlicing(panel, *plan.slicedFrom, *panel.state.model);
    drawDimensionList(panel, plan);
    if (options != plan.topOptions) panel.queue(SetTopViewOptions{options});
}

}  // namespace bspwalk
