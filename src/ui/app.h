#pragma once

#include <optional>

#include "ui/companion.h"
#include "ui/comparison.h"
#include "ui/inspector_state.h"
#include "ui/plan_player.h"
#include "ui/plan_view_state.h"
#include "ui/tool_state.h"
#include "ui/widgets/file_browser.h"
#include "workspace/input/keyboard.h"
#include "workspace/view/navigator.h"
#include "workspace/view/tour.h"

namespace bspwalk {

// A drag that began in the view.
struct Drag {
    int button;
    bool shifted;
    Vec3 grabbed;
    Vec2 pointer;  // where it last took effect
    bool moved = false;
};

enum class Tab { Overview, Compare, Cuts, Tree, Paint, Charts, Tools, Views, Plan, Events };

// What the view of a model was, kept while a plan has the window.
struct ModelView {
    Camera camera;
    Cutaway cutaway;
    ToolState tools;
    Tab tab;
};

// All that the window's panels and controls share.
struct App {
    Notices notices;
    Stored<Settings> settings;
    Workbench bench{notices};
    Comparison comparison;
    Companion companion;
    JobRunner chores;                  // slicing, reading a plan, exporting
    std::unique_ptr<PlanPlayer> plan;  // while it is set, it is what the window shows
    std::optional<ModelView> modelView;
    FileBrowser browser;
    std::function<void()> afterDiscarding;  // set while the user is asked about an unsaved plan

    Navigator navigator;
    std::optional<Tour> tour;
    Camera homeCamera;  // as goHome() last left it
    Shading shading = Shading::Lit;
    Cutaway cutaway;
    Inspection inspection;
    InspectorState inspector;
    ToolState tools;
    PlanViewState planView;

    Tab tab = Tab::Overview;
    Tab tabBeforePicking = Tab::Overview;  // a double click starts as a pick
    bool helpShown = false;
    bool replayByLevel = false;
    int comparedFigures = 0;
    double generatedScale = 1;
    std::vector<float> frameTimes;
    std::vector<float> orderTimes;

    Keyboard keyboard;
    Area view;
    std::optional<Area> secondView;
    std::optional<Area> topView;
    std::optional<Drag> drag;
    bool animating = false;  // set during a frame by whatever needs the next one at once
    bool wantsHome = false;  // once the window is laid out for what has just been opened
    bool wantsScreenshot = false;
    bool quitting = false;

    bool isOpening() const { return bench.jobs().busy() || chores.busy(); }
    bool isOpen() const { return !pane().empty(); }
    // These need something open.
    const Pane& pane() const { return plan ? plan->pane : bench.pane; }
    Pane& pane() { return plan ? plan->pane : bench.pane; }
    const Scene& scene() const { return pane().model().scene(); }
    Vec3 upward() const { return upDirection(scene()); }
    const std::string& name() const { return plan ? plan->name : bench.source().name; }
    const Recipe& recipe() const { return plan ? plan->recipe() : bench.wanted(); }
};

}  // namespace bspwalk
