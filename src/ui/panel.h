#pragma once

#include <functional>

#include "ui/pane.h"
#include "ui/widgets/file_browser.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/widgets.h"
#include "workspace/actions.h"
#include "workspace/view/layout.h"

namespace bspwalk {

// What panels keep that is no part of any document: choices of their own, text half typed, and figures worked out once.
struct PanelMemory {
    FileBrowser browser;
    Path lastOpened;
    int comparedFigures = 0;
    bool showsSweep = false;
    struct SweepSetup {
        int over = 0;  // the seeds, and then sweptParameters()
        int seeds = 5;
        std::string values;
        std::string generator = "rods";
        std::set<const Algorithm*> algorithms;
    } sweep;
    int blamed = 0;
    double generatedScale = 1;
    std::string viewpointName;
    std::string typedPlace;
    std::string zoneSearch;
    uint32_t scrolledTo = kNoNode;  // the selection that the outline last moved to

    struct Rows {
        std::shared_ptr<const std::vector<ContentsRow>> of;
        float width = 0;
        float em = 0;
        std::vector<float> tops;           // each row's top, and then the bottom of the last
        std::optional<uint32_t> revealed;  // the face whose object the list last moved to
    } rows;

    std::weak_ptr<const TreeIndex> counted;
    std::vector<float> fragmentsByDepth;
    std::vector<float> facesBySplits;
};

// What a panel is given. It can change nothing that is open, but only queue actions for the next step.
struct Panel {
    const WorkspaceState& state;
    const Layout& layout;
    const Pane& pane;
    const Pane* secondPane;           // may be null
    std::span<const Figure> figures;  // whose shapes are drawn under the panels
    double frameSeconds;              // from one frame of the window to the next, lately, while something moves
    PanelMemory& memory;
    std::function<void(Action)> queue;

    // Controls for commands, each with its own label unless another is given, its tooltip and its key.
    void button(Command command, const char* label = nullptr) const;
    void toggle(Command command) const;
    void menuItem(Command command, const char* label = nullptr) const;
    struct Control {
        Command command;
        const char* label = nullptr;  // for a button
    };
    // Puts controls side by side: a toggle for each command that is on or off, and a button for any other.
    void row(std::initializer_list<Control> controls) const;
    // Queues these if they differ from what is in force.
    void set(const Style& style) const;
    void set(const ToolSettings& tools) const;
    void set(const Settings& settings) const;
};

void drawPanels(const Panel& panel);

void drawSidePanel(const Panel& panel);
void drawFileMenu(const Panel& panel);
void drawGenerateMenu(const Panel& panel);

// The side panel's tabs.
void drawModelTab(const Panel& panel, const ModelDocument& model);
void drawWalkTab(const Panel& panel, const ModelDocument& model);
void drawMeasureTab(const Panel& panel, const ModelDocument& model);
void drawDrawTab(const Panel& panel, const ModelDocument& model);
void drawSunTab(const Panel& panel, const ModelDocument& model);
void drawOverviewTab(const Panel& panel, const ModelDocument& model);
void drawCompareTab(const Panel& panel, const ModelDocument& model);
void drawCutsTab(const Panel& panel, const Document& document);
void drawTreeTab(const Panel& panel, const Document& document);
void drawPaintTab(const Panel& panel, const Document& document);
void drawWhyTab(const Panel& panel, const Document& document);
void drawBlameTab(const Panel& panel, const ModelDocument& model);
void drawChartsTab(const Panel& panel, const ModelDocument& model);
void drawQueryTab(const Panel& panel, const ModelDocument& model);
void drawToolsTab(const Panel& panel, const ModelDocument& model);
void drawViewsTab(const Panel& panel, const ModelDocument& model);
void drawPlanTab(const Panel& panel, const PlanDocument& plan);
void drawEventsTab(const Panel& panel, const PlanDocument& plan);

// Parts of tabs.
void drawWarnings(const std::vector<std::string>& warnings);
void drawUpAndSpeed(const Panel& panel, const ModelDocument& model);
void drawSelection(const Panel& panel, const ModelDocument& model);
void drawPlanChoice(const Panel& panel, const ModelDocument& model);
void drawShownUnit(const Panel& panel);
void drawFilesUnit(const Panel& panel, const ModelDocument& model);
void drawDimensionList(const Panel& panel, const Document& document);
void drawSweepControls(const Panel& panel, const ModelDocument& model);
void drawMarkedFragments(const Panel& panel, const Document& document);
void drawSelectionSteps(const Panel& panel, const Selection& selection);
void drawSectionControls(const Panel& panel, const ModelDocument& model);
void drawObjectList(const Panel& panel, const ModelDocument& model);
void drawDoorControls(const Panel& panel, const ModelDocument& model);
void drawGraftCounts(const DynamicNodes& dynamicNodes);
void drawTimeline(const Panel& panel, const Vec2& span, double time, double speed, const char* help);
void drawTransport(const Panel& panel, const PlanDocument& plan);
void drawLatestEvent(const Panel& panel, const PlanDocument& plan);

// These draw over the view.
void drawFigureWords(const Figure& figure);
void drawSegmentTip(const Panel& panel, const PlanDocument& plan);
void drawSectionHandle(const Panel& panel, const ModelDocument& model);
void drawSelectionMark(const Panel& panel, const ModelDocument& model);
void drawQueryMarks(const Panel& panel, const ModelDocument& model);
void drawMinimap(const Panel& panel, const ModelDocument& model);
// Its labels keep clear of `taken`, and are added to it.
void drawMeasurement(const Panel& panel, const Document& document, std::vector<Area>& taken);
void drawViewLabels(const Panel& panel, const Document& document);
void drawUnitQuestion(const Panel& panel, const ModelDocument& model);
void drawHelp(const Panel& panel);
void drawStatus(const Panel& panel);
void drawDialogs(const Panel& panel);
// Returns what the open file dialog asks for, if there is one.
std::optional<FileBrowser::Request> fileRequestOf(const WorkspaceState& state);

}  // namespace bspwalk
