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
    std::map<Task, Tab> lastTabs;
    std::string sought;  // in the finder of commands
    int foundRow = 0;
    float noticesHeight = 0;
    std::optional<Vec2> pointerAtSelecting;  // until the pointer leaves there

    PointAt pointedAt;  // by the pointer in a panel, in this frame

    int comparedFigures = 0;
    struct SweepSetup {
        int over = 0;  // the seeds, and then sweptParameters()
        int seeds = 5;
        std::string values;
        std::string generator = "rods";
        std::set<const Algorithm*> algorithms;
    } sweep;
    struct Slicing {
        std::optional<SliceAgain> of;  // how the open plan was sliced
        SliceAgain wanted;
    } slicing;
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
        std::string search;                // that it was last scrolled to the top for
        std::optional<size_t> pressed;     // the row at which a drag began
    } rows;
    struct RoomNames {
        std::weak_ptr<const Catalogue> of;
        size_t level = 0;
        std::vector<std::pair<size_t, Vec3>> middles;
    } roomNames;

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
    void toggle(Command command, const char* label = nullptr) const;
    void menuItem(Command command, const char* label = nullptr) const;
    struct Control {
        Command command;
        const char* label = nullptr;
    };
    // Puts controls side by side, as far as they fit: a toggle for each command that is on or off, and a button for any
    // other.
    void row(std::initializer_list<Control> controls) const;
    // Returns the command's help, with its key.
    std::string tooltipOf(Command command) const;
    // Queues these if they differ from what is in force.
    void set(const Style& style) const;
    void set(const ToolSettings& tools) const;
    void set(const Settings& settings) const;
};

// Draws all of the interface. `afterPicture` is called once what belongs in a saved picture has been drawn.
void drawInterface(const Panel& panel, const std::function<void()>& afterPicture);

}  // namespace bspwalk
