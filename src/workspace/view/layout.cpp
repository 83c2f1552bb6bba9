#include "workspace/view/layout.h"

#include <algorithm>

namespace bspwalk {
namespace {

std::pair<Area, Area> divide(const Area& whole, int axis, double share) {
    Area first = whole;
    Area second = whole;
    first.size[axis] = std::floor(whole.size[axis] * share);
    second.corner[axis] += first.size[axis];
    second.size[axis] -= first.size[axis];
    return {first, second};
}

// Side by side, or one above the other if a long plan comes out clearly larger so.
std::pair<Area, Area> divideForPlan(const Area& whole, const Vec2& planSize, double share) {
    const auto scaleIn = [&](const Area& area) {
        return 1 / std::max(planSize.x / area.size.x, planSize.y / area.size.y);
    };
    const std::pair beside = divide(whole, 0, share);
    const std::pair above = divide(whole, 1, share);
    return scaleIn(above.first) > 1.25 * scaleIn(beside.first) ? above : beside;
}

// Two pictures of it need most of the room, and leave the walkthrough a strip.
void layOutPlan(Layout& layout, const PlanDocument& plan) {
    const bool isDouble = plan.showsStudy() || plan.split;
    const auto [tops, view] =
        isDouble ? divide(layout.views, 1, 0.75) : divideForPlan(layout.views, plan.bounds.size(), 0.58);
    layout.top = layout.tops = tops;
    layout.view = view;
    if (isDouble && !plan.showsStudy()) {
        std::tie(layout.top, layout.secondTop) = divideForPlan(tops, plan.bounds.size(), 0.5);
    }
}

}  // namespace

std::optional<Area> Layout::viewAt(const Vec2& point) const {
    if (second && second->contains(point)) return second;
    return view.contains(point) ? std::optional(view) : std::nullopt;
}

bool showsPlot(const WorkspaceState& state) {
    const ModelDocument* model = state.shownModel();
    return model != nullptr && model->tab == Tab::Compare && !model->sweep.rows.empty();
}

Layout layoutOf(const WorkspaceState& state) {
    constexpr double kEmsAcrossThePanel = 21;
    const Screen& screen = state.screen;
    Layout layout;
    Vec2 corner(0);
    if (state.settings.value.panelsShown) {
        // On a phone that is held upright, the panel goes above the view.
        const bool isAbove = screen.size.x < 1.6 * kEmsAcrossThePanel * screen.em && screen.size.y > screen.size.x;
        layout.panelSize = screen.size;
        corner[int{isAbove}] = layout.panelSize[int{isAbove}] =
            isAbove ? std::floor(screen.size.y * 0.56)
                    : std::min(std::round(kEmsAcrossThePanel * screen.em), std::floor(screen.size.x * 0.6));
    }
    layout.view = layout.views = {corner, glm::max(screen.size - corner, 4.0)};
    if (state.shown() != nullptr && (state.tools.showsDiagram || showsPlot(state))) {
        std::tie(layout.chart, layout.views) = divide(layout.views, 1, showsPlot(state) ? 0.65 : 0.42);
        layout.view = layout.views;
    }
    if (state.plan) {
        layOutPlan(layout, *state.plan);
    } else if (state.model && state.model->split) {
        std::tie(layout.view, layout.second) = divide(layout.views, 0, 0.5);
        if (state.model->split->isOnTheLeft) std::swap(layout.view, *layout.second);
    }
    return layout;
}

}  // namespace bspwalk
