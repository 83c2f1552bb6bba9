#pragma once

#include <optional>

#include "bsp/ray_query.h"
#include "bsp/statistics.h"
#include "viewer/comparison.h"
#include "viewer/file_browser.h"
#include "viewer/navigator.h"
#include "viewer/workbench.h"

namespace bspwalk {

// A rectangle of the window, in Dear ImGui's points from the top left.
struct Area {
    Vec2 corner{0};
    Vec2 size{1};

    bool contains(const Vec2& point) const { return glm::clamp(point, corner, corner + size) == point; }
    // From the centre, in half-heights, with y upward.
    Vec2 toPicture(const Vec2& point) const { return (point - corner - size / 2.0) * Vec2(2, -2) / size.y; }
};

// A drag that began in the view.
struct Drag {
    int button;
    bool shifted;
    Vec3 grabbed;
    Vec2 pointer;  // where it last took effect
    bool moved = false;
};

// All that the window's panels and controls share.
struct App {
    Notices notices;
    Workbench bench{notices};
    Comparison comparison;
    Navigator navigator;
    FileBrowser browser;

    UpAxis up = UpAxis::Y;
    Shading shading = Shading::Lit;
    bool creases = true;
    bool panelsShown = true;
    bool helpShown = false;
    bool quitting = false;
    int comparedFigures = 0;
    double generatedScale = 1;

    Area view;
    std::optional<Drag> drag;
    bool animating = false;  // set during a frame by whatever needs the next one at once
    bool wantsScreenshot = false;

    Statistics statistics;  // of the tree on screen
    std::shared_ptr<const Tree> measuredTree;
};

// What both a key and a button may ask for.
void openSource(App& app, Source source);
void browseForModel(App& app);
void goHome(App& app);
void stepAlgorithm(App& app, int step);

// Each is called once a frame.
void steer(App& app, double seconds);
void drawSidePanel(App& app);
void drawOverviewTab(App& app);
void drawCompareTab(App& app);
void drawHelp(App& app);
void drawStatus(App& app);

float sidePanelWidth();

}  // namespace bspwalk
