#include "workspace/plan/plan_document.h"

#include <algorithm>

#include "plan/plan_algorithms.h"

namespace bspwalk {

float EventLog::flashOf(const PlanNode& node) const {
    const auto later = std::ranges::upper_bound(flashes, node.madeInEvent, {}, &Flash::firstEvent);
    if (later == flashes.begin()) return 0;
    return held ? 1 : float(std::max(0.0, 1 - std::prev(later)->age / kSecondsOfFlash));
}

PlanDocument::PlanDocument(std::string title, Path file, PlanRead read)
    : Document(std::move(title), std::move(file), read.pose.raised),
      editor(std::move(read.editor)),
      plan(read.pose.moment.plan),
      bounds(plan->bounds()),
      extent(bounds),
      recipe(read.pose.moment.recipe),
      time(read.pose.moment.time),
      live(std::move(read.live)),
      liveWalls(live.walls()),
      pose(std::move(read.pose)) {
    tab = Tab::Plan;
}

bool PlanDocument::isKinetic() const { return recipe.algorithm == &kineticAlgorithm(); }

Vec2 PlanDocument::timeSpan() const {
    const Vec2 keys = plan->timeSpan();
    return {std::min(keys.x, time), std::max(keys.y, time)};
}

}  // namespace bspwalk
