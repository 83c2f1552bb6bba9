// What a plan's events are, and what they cost.
#include <fmt/core.h>

#include "io/system/text.h"
#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

using Event = KineticTree::Event;

const char* kindName(const Event& event) {
    return std::array{"turn", "advance", "retreat", "new leg"}[int(event.kind)];
}

std::string explain(const Plan& plan, const Event& event) {
    if (event.end / 2 >= plan.segments.size()) return "";
    const std::string own = plan.labelOf(event.end / 2);
    if (event.kind == KineticTree::EventKind::NewLeg) {
        return own + " reaches a key, so its certificates are computed again.";
    }
    if (event.kind == KineticTree::EventKind::Turn) {
        return own + " turns parallel to the threads, and its ends change places.";
    }
    if (event.other / 2 >= plan.segments.size()) return "";
    return fmt::format("An end of {} passes an end of {}, so it {} that one's thread.", own,
                       plan.labelOf(event.other / 2),
                       event.kind == KineticTree::EventKind::Advance ? "now crosses" : "no longer crosses");
}

}  // namespace

void drawLatestEvent(const PlanDocument& plan) {
    if (!plan.events.last || !plan.isKinetic()) return;
    ui::heading(fmt::format("Latest event: {} at {:.3f}", kindName(*plan.events.last), plan.events.last->time));
    ui::note(explain(plan.editor.plan(), *plan.events.last));
}

void drawEventsTab(const Panel& panel, const PlanDocument& plan) {
    constexpr size_t kEventsListed = 6;
    const EventLog& history = plan.events;
    drawTransport(panel, plan);
    if (!plan.isKinetic()) return;
    ui::heading("Coming events");
    const std::vector<Event> coming = plan.editor.tree().comingEvents(kEventsListed);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui::em(0.4F), 1});
    for (const Event& event : coming) {
        ui::figure(fmt::format("{:.3f}  {}", event.time, kindName(event)),
                   event.other == UINT32_MAX || event.other / 2 == event.end / 2
                       ? fmt::format("segment {}", event.end / 2)
                       : fmt::format("{} passes {}", event.end / 2, event.other / 2),
                   explain(plan.editor.plan(), event));
    }
    if (coming.empty()) ui::note("None: everything has come to rest.");
    for (size_t i = std::max<size_t>(1, coming.size()); i < kEventsListed; ++i) ImGui::NewLine();
    ImGui::PopStyleVar();
    ImGui::Separator();
    ui::graph("size", {{history.size, kSkyBlue}}, ui::em(2.6F), "in size", "Nodes plus fragments, as events come.");
    ui::graph("height", {{history.height, kGreen}}, ui::em(2.6F), "in height",
              "Nodes on the longest path, as events come.");
    ui::graph("changed", {{history.nodesChanged, kVermilion}}, ui::em(2.6F), "nodes changed to an event",
              "Made, deleted or moved by each repair.");
    const KineticTree::Counts& counts = plan.editor.tree().counts();
    ui::figure("Events so far", withCommas(counts.events), "Certificates that failed, and were repaired.");
    ui::figure("An event",
               fmt::format("{:.1f} nodes, {}", double(counts.nodesChanged) / double(std::max<size_t>(1, counts.events)),
                           ui::duration(history.secondsToAnEvent)),
               "On average.");
    ui::figure("A rebuild", fmt::format("{} nodes, {}", withCommas(counts.nodes), ui::duration(plan.pose.tree.seconds)),
               "What building the tree afresh took.");
}

}  // namespace bspwalk
