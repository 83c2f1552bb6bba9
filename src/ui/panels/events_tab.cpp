// What a plan's events are, and what they cost.
#include <fmt/core.h>

#include "paint/inspect/palette.h"
#include "plan/event_study.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

std::string passingText(const Plan& plan, const KineticTree::Event& event) {
    const auto [passing, passed] = passingAndPassed(plan, event);
    return fmt::format("{} passes {}", nameOfEnd(passing), nameOfEnd(passed));
}

}  // namespace

void drawEventDetails(const Panel& panel, const PlanDocument& plan) {
    const KineticTree::Event& event = plan.events.held.value().moment.event;
    ui::text(fmt::format("{} at {:.3f}", nameOf(event.kind), event.time));
    ui::note(describe(*plan.plan, event));
    panel.toggle(Command::ToggleStudy);
}

void drawEventsTab(const Panel& panel, const PlanDocument& plan) {
    using Event = KineticTree::Event;
    constexpr size_t kEventsListed = 6;
    const EventLog& history = plan.events;
    drawTransport(panel, plan);
    if (!plan.isKinetic()) return;
    ui::heading("Coming events");
    const std::vector<Event> coming = plan.editor.tree().comingEvents(kEventsListed);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui::em(0.4F), 1});
    for (const Event& event : coming) {
        ui::figure(fmt::format("{:.3f}  {}", event.time, nameOf(event.kind)),
                   event.kind == KineticTree::EventKind::NewLeg ? fmt::format("segment {}", event.end / 2)
                                                                : passingText(*plan.plan, event),
                   describe(*plan.plan, event));
    }
    if (coming.empty()) ui::note("None: everything has come to rest.");
    for (size_t i = std::max<size_t>(1, coming.size()); i < kEventsListed; ++i) ImGui::NewLine();
    ImGui::PopStyleVar();
    ImGui::Separator();
    ui::graph("size", {{history.size, kSkyBlue}}, ui::em(2.6F), "size", "Nodes plus fragments, as events come.",
              ui::Scale::Fitted);
    ui::graph("height", {{history.height, kGreen}}, ui::em(2.6F), "height",
              "Nodes on the longest path, as events come.", ui::Scale::Fitted);
    ui::graph("changed", {{history.nodesChanged, kChangedColour}}, ui::em(2.6F), "nodes changed per event",
              "Made, deleted or moved by each repair.");
    const KineticTree::Counts& counts = plan.editor.tree().counts();
    ui::figure("Events so far", withCommas(counts.events), "Certificates that failed, and were repaired.");
    ui::figure("An event",
               fmt::format("{:.1f} nodes, {}", double(counts.nodesChanged) / double(std::max<size_t>(1, counts.events)),
                           ui::duration(history.secondsToAnEvent)),
               "On average.");
    ui::figure("A rebuild", fmt::format("{} nodes, {}", withCommas(counts.nodes), ui::duration(plan.pose.tree.seconds)),
               "What building the tree afresh took.");
    ui::figure("A whole frame",
               panel.frameSeconds == 0 ? "play to see"
                                       : fmt::format("{} nodes, {}", withCommas(plan.live.nodesRewritten()),
                                                     ui::duration(panel.frameSeconds)),
               "The nodes that were posed anew, and the time from one frame to the next: repairs, both views, this "
               "panel and any wait for the screen.");
}

}  // namespace bspwalk
