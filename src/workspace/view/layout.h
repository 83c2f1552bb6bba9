#pragma once

#include "figure/area.h"
#include "workspace/state.h"

namespace bspwalk {

// How the window is divided among the bars, the panels and the views. What is hidden has no area.
struct Layout {
    std::optional<Area> menuBar;
    std::optional<Area> toolbar;
    std::optional<Area> rail;    // a button for each task
    std::optional<Area> column;  // holds the two panels, unless it is folded away
    std::optional<Area> panel;
    // This lies over the views while the column is folded, so that a selection never moves the picture.
    std::optional<Area> selection;
    std::optional<Area> statusLine;
    std::optional<Area> stick;  // that moves the camera on a touch screen, over the views
    bool isUpright = false;     // as a phone is held: the rail and the column are below the views

    Area views;  // all that the rest leave, but for the chart
    Area view;
    std::optional<Area> second;  // of a split view
    std::optional<Area> chart;   // the tree's diagram, or a sweep's plot
    Area picture;                // the views and the chart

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
