#pragma once

#include <optional>

#include "viewer/companion.h"
#include "viewer/comparison.h"
#include "viewer/file_browser.h"
#include "viewer/inspector_state.h"
#include "viewer/navigator.h"
#include "viewer/plan_player.h"
#include "viewer/tool_state.h"
#include "viewer/tour.h"

namespace bspwalk {

// A rectangle of the window, in Dear ImGui's points from the top left.
struct Area {
    Vec2 corner{0};
    Vec2 size{1};

    Vec2 centre() const { return corner + size / 2.0; }
    double aspect() const { return size.x / size.y; }
    bool contains(const Vec2& point) const { return glm::clamp(point, corner, corner + size) == point; }
    // From the centre, in half-heights, with y upward; and back.
    Vec2 toPicture(const Vec2& point) const { return (point - centre()) * Vec2(2, -2) / size.y; }
    Vec2 fromPicture(const Vec2& place) const { return centre() + place * size.y / Vec2(2, -2); }
};

// A drag that began in the view.
struct Drag {
    int button;
    bool shifted;
    Vec3 grabbed;
    Vec2 pointer;  // where it last took effect
    bool moved = false;
};

enum class Tab { Overview, Compare, Cuts, Tree, Paint, Charts, Tools, Views, Plan, Events };
enum class TreeStep { Parent, Front, Back };

// What the view of a model was, kept while a plan has the window.
struct ModelView {
    Camera camera;
    UpAxis up;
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
    UpAxis up = UpAxis::Y;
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

    Area view;
    std::optional<Area> secondView;
    std::optional<Area> topView;
    std::optional<Drag> drag;
    bool animating = false;  // set during a frame by whatever needs the next one at once
    bool wantsHome = false;  // once the window is laid out for what has just been opened
    bool wantsScreenshot = false;
    bool quitting = false;

    bool isOpen() const { return !pane().empty(); }
    // These need something open.
    const Pane& pane() const { return plan ? plan->pane : bench.pane; }
    Pane& pane() { return plan ? plan->pane : bench.pane; }
    const Scene& scene() const { return pane().model().scene(); }
    Vec3 upward() const { return upDirection(scene(), up); }
    const std::string& name() const { return plan ? plan->name : bench.source().name; }
    const Recipe& recipe() const { return plan ? plan->recipe() : bench.wanted(); }
};

// opening.cpp. Each asks first if a plan has unsaved work.
void openSource(App& app, Source source, const std::function<void()>& then = {});
void openPlan(App& app, const Path& path, const std::function<void()>& then = {});
void openPath(App& app, const Path& path);
void browseForFile(App& app);
void reload(App& app);
void quit(App& app);
void togglePlan(App& app);
void showPlan(App& app, const std::string& name, const Path& path,
              const std::function<Plan(Progress&, std::vector<std::string>&)>& make,
              const std::function<void()>& then = {});
void savePlan(App& app, bool askForName, const std::function<void()>& then = {});
void drawUnsavedDialog(App& app);
bool isOpenable(const Path& path);

// actions.cpp
void goHome(App& app);
void glideTo(App& app, const Camera& camera);
std::vector<const Algorithm*> algorithmsOnOffer(const App& app);
void chooseRecipe(App& app, const Recipe& recipe);
void stepAlgorithm(App& app, int step);
// Runs `work`, and makes a notice of any Failure.
void attempt(App& app, const std::function<void()>& work);

// selection.cpp
Ray rayUnder(const App& app, const Vec2& pointer);
std::optional<Hit> hitUnder(const App& app, const Vec2& pointer);
void pick(App& app, const Vec2& pointer);
void selectNode(App& app, uint32_t node);
void stepSelection(App& app, TreeStep step);
void flyToSelection(App& app);

// walking.cpp
void setWalking(App& app, bool walking);
void walk(App& app, const Vec3& wish, bool fast, double seconds);
void standAt(App& app, const Vec2& pointer);
const std::vector<double>& storeysOf(App& app);
// The floor under the camera if that is indoors, and otherwise the ground floor.
double currentStorey(App& app);
void drawMinimap(App& app);

// measuring.cpp
void measureAt(App& app, const Vec2& pointer);
void drawMeasurement(App& app);
std::string lengthText(const App& app, double length);

// section_controls.cpp
void drawSectionControls(App& app);
void drawSectionHandle(App& app);

// objects_panel.cpp
void drawObjectList(App& app);
void hidePickedObject(App& app);

// plan_tab.cpp
void stepToNextEvent(App& app);

// sharing.cpp
std::string renderCommand(const App& app);
void copyRenderCommand(App& app);
void exportSvg(App& app);
void saveScreenshot(App& app);

// Each of these is called at most once a frame.
void steer(App& app, double seconds);
void advanceReplay(App& app, double seconds);
void drawSidePanel(App& app);
void drawOverviewTab(App& app);
void drawCompareTab(App& app);
void drawCutsTab(App& app);
void drawTreeTab(App& app);
void drawPaintTab(App& app);
void drawChartsTab(App& app);
void drawToolsTab(App& app);
void drawViewsTab(App& app);
void drawPlanTab(App& app);
void drawEventsTab(App& app);
void drawTopView(App& app);
void drawViewLabels(App& app);
void drawHelp(App& app);
void drawStatus(App& app);

float sidePanelWidth();

}  // namespace bspwalk
