#pragma once

#include <span>

#include "io/json/user_files.h"

namespace bspwalk {

// The side panel is for one task at a time, and a task has up to four tabs.
enum class Task { Model, Views, Draw, Sun, Kinetic, Inspect, Compare, Analyse };

enum class Tab {
    Model,
    Views,
    Walk,
    Look,
    Draw,
    Measure,
    Sun,
    Plan,
    Events,
    Cuts,
    Why,
    Tree,
    ByHand,
    Compare,
    Overview,
    Sweep,
    Blame,
    Paint,
    Query
};

struct TaskInfo {
    Task id;
    const char* name;
    const char* help;
};
struct TabInfo {
    Tab id;
    Task task;
    const char* name;
    const char* help;
};

// Both are in the order of their enums, which is that on screen.
std::span<const TaskInfo> tasks();
std::span<const TabInfo> tabs();
inline const TabInfo& infoOf(Tab tab) { return tabs()[size_t(tab)]; }

// Returns whether a plan, or else a model, has this tab.
bool hasTab(bool isPlan, Tab tab);

// A click selects an object in the building's tabs, and a fragment in the tree's. The tabs of Views leave that as it
// was.
bool isInMode(Tab tab, PanelMode panelMode);
inline Tab firstTabOf(PanelMode panelMode) { return panelMode == PanelMode::Building ? Tab::Model : Tab::Overview; }

}  // namespace bspwalk
