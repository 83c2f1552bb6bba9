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

enum class Edge { Left, Top, Bottom };

// Cuts a strip off one edge of `rest`, which keeps a few points whatever the window's size.
Area takeStrip(Area& rest, Edge edge, double thickness) {
    constexpr double kLeast = 4;
    const int axis = edge == Edge::Left ? 0 : 1;
    Area strip = rest;
    strip.size[axis] = std::max(0.0, std::min(std::round(thickness), rest.size[axis] - kLeast));
    rest.size[axis] -= strip.size[axis];
    (edge == Edge::Bottom ? strip.corner[axis] : rest.corner[axis]) +=
        edge == Edge::Bottom ? rest.size[axis] : strip.size[axis];
    return strip;
}

bool showsSelection(const WorkspaceState& state) {
    const Document* document = state.shown();
    return document != nullptr &&
           (document->chosen.any() || document->view.selection.any() || (state.plan && state.plan->events.held));
}

constexpr double kEmsForTwoPanels = 22;

// In these tabs a click selects, and must not move what was clicked. So the place of the selection is kept for it.
bool keepsRoomForSelection(const Layout& layout, const WorkspaceState& state) {
    if (!layout.panel || layout.panel->size.y < kEmsForTwoPanels * state.screen.em || state.screen.isForTouch) {
        return false;
    }
    const Tab tab = state.shown()->tab;
    return tab == Tab::Model || tab == Tab::Tree || tab == Tab::Why;
}

void placeSelection(Layout& layout, const WorkspaceState& state, double width) {
    constexpr double kEmsOfAPanel = 8;
    constexpr double kEmsOfTheWhyTab = 11;
    const double em = state.screen.em;
    const double share = state.settings.value.selectionShare;
    if (!layout.panel) {
        Area rest = layout.views;
        layout.selection =
            takeStrip(rest, Edge::Bottom,
                      layout.isUpright ? 0.35 * rest.size.y : std::max(share * rest.size.y, 2 * kEmsOfAPanel * em));
        layout.selection->size.x = layout.isUpright ? rest.size.x : std::min(width, rest.size.x);
    } else if (const double height = layout.panel->size.y;
               height < kEmsForTwoPanels * em * (state.screen.isForTouch ? 1.5 : 1)) {
        layout.selection = std::exchange(layout.panel, std::nullopt);
    } else {
        // The Why tab has only a few controls, and what it is about is the selection.
        const double least = state.shown()->tab == Tab::Why && !state.screen.isForTouch ? height - kEmsOfTheWhyTab * em
                                                                                        : kEmsOfAPanel * em;
        layout.selection =
            takeStrip(*layout.panel, Edge::Bottom, std::clamp(share * height, least, height - kEmsOfAPanel * em));
    }
}

void layOutFrame(Layout& layout, const WorkspaceState& state) {
    const Screen& screen = state.screen;
    const Settings& settings = state.settings.value;
    const double em = screen.em;
    Area& rest = layout.views;
    layout.isUpright = screen.size.x < 36 * em && screen.size.y > screen.size.x;
    const bool hasBars = !screen.isForTouch && !state.isPresenting;
    if (hasBars && !layout.isUpright) layout.menuBar = takeStrip(rest, Edge::Top, 1.5 * em);
    layout.toolbar = takeStrip(rest, Edge::Top, (screen.isForTouch ? 3 : 2.5) * em);
    if (hasBars) layout.statusLine = takeStrip(rest, Edge::Bottom, 1.5 * em);
    const Edge side = layout.isUpright ? Edge::Bottom : Edge::Left;
    if (!state.isPresenting) layout.rail = takeStrip(rest, side, (layout.isUpright ? 3.25 : 4) * em);
    const double width = std::min(settings.panelWidth * em, std::max(0.6 * rest.size.x, 18 * em));
    if (!state.isPresenting && settings.panelOpen && state.shown() != nullptr) {
        layout.panel = layout.column = takeStrip(rest, side, layout.isUpright ? 0.55 * rest.size.y : width);
    }
    if (showsSelection(state) || keepsRoomForSelection(layout, state)) placeSelection(layout, state, width);
    const double stick = 7 * em;
    const bool isCovered = layout.isUpright && (layout.selection || layout.column);
    if (screen.isForTouch && !isCovered && !state.plan && !state.helpShown && !state.finderShown) {
        layout.stick = {rest.corner + rest.size - stick - em, Vec2(stick)};
    }
}

}  // namespace

std::optional<Area> Layout::viewAt(const Vec2& point) const {
    if (second && second->contains(point)) return second;
    return view.contains(point) ? std::optional(view) : std::nullopt;
}

bool showsPlot(const WorkspaceState& state) {
    const ModelDocument* model = state.shownModel();
    return model != nullptr && model->tab == Tab::Sweep && !model->sweep.rows.empty();
}

Layout layoutOf(const WorkspaceState& state) {
    Layout layout;
    layout.views = {Vec2(0), glm::max(state.screen.size, 4.0)};
    if (state.settings.value.panelsShown) layOutFrame(layout, state);
    layout.picture = layout.view = layout.views;
    if (state.shown() != nullptr && (state.tools.showsDiagram || showsPlot(state))) {
        std::tie(layout.chart, layout.views) = divide(layout.views, 1, showsPlot(state) ? 0.65 : 0.42);
        layout.view = layout.views;
    }
    if (state.plan) {
        layOutPlan(layout, *state.plan);
    } else if (state.model && state.model->split) {
        const bool isTall = layout.isUpright && layout.views.size.y > layout.views.size.x;
        std::tie(layout.view, layout.second) = divide(layout.views, isTall ? 1 : 0, 0.5);
        if (state.model->split->isOnTheLeft) std::swap(layout.view, *layout.second);
    }
    return layout;
}

}  // namespace bspwalk
