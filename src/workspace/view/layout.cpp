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

// The top view goes beside the walkthrough, or above it if a long plan comes out clearly larger there.
std::pair<Area, Area> divideForPlan(const Area& whole, const Vec2& planSize) {
    const auto scaleIn = [&](const Area& area) {
        return 1 / std::max(planSize.x / area.size.x, planSize.y / area.size.y);
    };
    const std::pair beside = divide(whole, 0, 0.58);
    const std::pair above = divide(whole, 1, 0.58);
    return scaleIn(above.first) > 1.25 * scaleIn(beside.first) ? above : beside;
}

Viewport viewportOf(const Area& area, const Screen& screen) {
    const glm::ivec2 pixels = glm::max(glm::round(area.size * screen.density), 1.0);
    return {pixels.x, pixels.y};
}

}  // namespace

std::optional<Area> Layout::viewAt(const Vec2& point) const {
    if (second && second->contains(point)) return second;
    return view.contains(point) ? std::optional(view) : std::nullopt;
}

Layout layoutOf(const WorkspaceState& state) {
    constexpr double kEmsAcrossThePanel = 21;
    const Screen& screen = state.screen;
    Layout layout;
    if (state.settings.value.panelsShown) {
        layout.panelWidth = std::min(std::round(kEmsAcrossThePanel * screen.em), std::floor(screen.size.x * 0.6));
    }
    layout.view = layout.views = {{layout.panelWidth, 0}, glm::max(screen.size - Vec2(layout.panelWidth, 0), 4.0)};
    if (state.plan) {
        std::tie(layout.top, layout.view) = divideForPlan(layout.views, state.plan->bounds.size());
    } else if (state.model && state.model->split) {
        std::tie(layout.view, layout.second) = divide(layout.views, 0, 0.5);
    }
    return layout;
}

Shot shotOf(const WorkspaceState& state, const Document& document) {
    const Look& look = state.look;
    return {.camera = document.camera,
            .viewport = viewportOf(layoutOf(state).view, state.screen),
            .shading = look.shading,
            .creases = state.settings.value.creases,
            .cutaway = document.cutaway,
            .inspection = {look.cuts, look.outlines, look.colouring, look.explosion, document.view.selection,
                           document.view.cutsMade, document.strokesPainted, document.frozenEye, look.overdraw}};
}

Shot secondShotOf(const WorkspaceState& state, const ModelDocument& model) {
    Shot shot = shotOf(state, model);
    shot.viewport = viewportOf(layoutOf(state).second.value_or(Area()), state.screen);
    shot.inspection.selection = {};
    return shot;
}

}  // namespace bspwalk
