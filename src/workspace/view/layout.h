#pragma once

#include "figure/area.h"
#include "workspace/state.h"

namespace bspwalk {

// How the window is divided among the side panel and the views.
struct Layout {
    Vec2 panelSize{0};  // 0 if it is hidden
    Area views;         // all that the panel leaves
    Area view;
    std::optional<Area> second;  // of a split view
    std::optional<Area> chart;   // the tree's diagram, or a sweep's plot
    // Only a plan has these. `tops` holds all that is seen from above, which is one top view or two.
    std::optional<Area> tops;
    std::optional<Area> top;
    std::optional<Area> secondTop;

    // The 3D view that holds the point, if any does.
    std::optional<Area> viewAt(const Vec2& point) const;
};

bool showsPlot(const WorkspaceState& state);

Layout layoutOf(const WorkspaceState& state);

}  // namespace bspwalk
