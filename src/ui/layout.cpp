#include "ui/layout.h"

#include <imgui.h>

#include <algorithm>

#include "ui/panels/panels.h"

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

}  // namespace

void layOut(App& app) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float panel = app.settings.value.panelsShown ? sidePanelWidth() : 0;
    const double oldAspect = app.view.aspect();
    app.view = {{panel, 0}, glm::max(Vec2(screen.x - panel, screen.y), 2.0)};
    app.secondView.reset();
    app.topView.reset();
    if (app.plan) {
        std::tie(app.topView, app.view) = divideForPlan(app.view, app.plan->bounds().size());
    } else if (app.companion.choice.any()) {
        std::tie(app.view, app.secondView) = divide(app.view, 0, 0.5);
    }
    // A view of the whole stays one when its shape changes.
    app.wantsHome |= app.view.aspect() != oldAspect && app.navigator.camera == app.homeCamera;
}

}  // namespace bspwalk
