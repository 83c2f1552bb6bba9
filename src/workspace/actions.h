#pragma once

#include <variant>

#include "workspace/commands/command.h"
#include "workspace/state.h"

// All that can be asked of a workspace. What needs no argument is a Command. An action that belongs to a document is
// dropped unless that is still the one shown.

namespace bspwalk {

struct SetScreen {
    Screen screen;
};
struct KeepWindowSize {
    glm::ivec2 size;
};
struct CloseMenu {};
struct SetPointerOnPanel {
    bool isOnOne;
};
struct ClearChip {
    size_t kind;
};
struct CopyText {
    std::string text;
};
struct SetKeyboard {
    KeyboardLayout layout;
};
struct SetSettings {
    Settings settings;
};
struct SetStyle {
    Style style;
};
struct SetTools {
    ToolSettings tools;
};
struct Steer {
    Steering steering;
};
struct ChooseAlgorithm {
    const Algorithm* algorithm;
    std::shared_ptr<const GivenCuts> given;  // which of several, for givenAlgorithm()
};
struct SetBuildOptions {
    BuildOptions options;
};
// Answers the file dialog. An empty path cancels it.
struct ChooseFile {
    Path path;
};
// Answers the question about an unsaved plan.
enum class Answer { Save, Discard, Cancel };
// The window sends these two: its picture for a screenshot or a recording, and a notice of whatever went wrong there.
struct SaveScreenshot {
    Image picture;
};
struct Notify {
    std::string message;
    bool isFailure = true;
};

// The pointer is in the window's points. A press or a turn over a panel is not sent.
struct MovePointer {
    Vec2 to;
    bool shifted = false;
    bool jumps = false;  // it was put there, so no drag follows it
};
struct PressPointer {
    PointerButton button;
    bool shifted = false;
    bool isDouble = false;
    bool withCtrl = false;
};
struct ReleasePointer {
    PointerButton button;
};
struct TurnWheel {
    double notches;
};

// The following actions apply to any document.
struct ShowTab {
    Tab tab;
};
struct DeleteDimension {
    size_t index;
};
// Turns round the building, to see it from that direction.
struct LookFrom {
    Vec3 direction;
};
struct SetFieldOfView {
    double degrees;
};
struct SelectNode {
    uint32_t node;
};
struct OpenNode {
    uint32_t node;
    bool open;
};
struct SetChartRange {
    Vec2 range;
};
struct ReplayTo {
    uint32_t cutsMade;
};
struct StopFrameAfter {
    std::optional<uint32_t> items;
};
struct Seek {
    double time;
};
struct SetSpeed {
    double speed;
};

// The following actions apply to a model.
struct SetVertical {
    UpAxis up;
};
// Sets the unit of the model's coordinates. With no value, it reverts to the file's or the evidence's, if any.
struct SetUnits {
    std::optional<double> metresToAUnit;
};
struct ChooseSplit {
    SplitContent choice;
};
struct RunSweep {
    std::vector<const Algorithm*> algorithms;
    size_t seeds = 0;
    const SweptParameter* parameter = nullptr;
    std::string values;  // as typed
    std::string generator;
};
// Selects an entry of the Splits tab and flies to it. `id` is a node or an object.
struct VisitBlamed {
    enum class Kind { Cut, Subtree, Object };

    Kind kind;
    uint32_t id;
};
// Selects the fragments whose depth, or whose face's count of splits, is in this range.
struct SelectCounted {
    enum class By { Depth, Splits };

    By by;
    uint32_t least;
    uint32_t most;
};
// Proposes a plane across one of the scene's axes for the cell that is being cut by hand; with no coordinate, its
// middle.
struct ProposeCut {
    int axis;
    std::optional<double> coordinate;
};
struct CutAcross {
    int axis;
};
struct MoveSection {
    double offset;
};
struct SetSectionBox {
    std::optional<Box> box;
};
struct ShowPanelMode {
    PanelMode panelMode;
};
struct SearchContents {
    std::string words;
};
struct UseRow {
    // Add takes a row into the selection or out of it, and Extend selects all the rows from the last that was clicked.
    enum class To { Choose, Visit, Toggle, Add, Extend, Show, Hide };

    size_t index;
    To to;
};
// Shows one storey alone or, with no level, all of them.
struct ShowStorey {
    std::optional<size_t> level;
};
struct ShowPlan {
    size_t level;
};
struct ShowElevation {
    Compass side;
};
struct VisitRoom {
    size_t room;
};
struct MarkObjects {
    enum class As { Hidden, Passable };

    std::vector<uint32_t> objects;
    As as;
    bool on;
};
struct SetQuery {
    QueryKind kind;
    double margin = 0;
};
struct LightCells {
    size_t count;
};
struct OpenDoors {
    double share;
};
struct SetSun {
    Sun sun;
};
struct PlaySun {
    SunPlay play;
};
struct SaveViewpoint {
    std::string name;
};
struct UseViewpoint {
    enum class To { Visit, Raise, Delete };

    size_t index;
    To to;
};

// The following actions apply to a plan.

struct SetPlanSeed {
    uint64_t seed;
};
// Stops on the event that is nearest to this time.
struct VisitEvent {
    double time;
};
// Slices the model again, in place of the plan that was sliced from it.
struct SliceAgain {
    size_t level;
    double height;  // above that storey's floor, in metres
    MovingThings moving;

    bool operator==(const SliceAgain&) const = default;
};
struct SetTopViewOptions {
    TopViewOptions options;
};

using Action =
    std::variant<Command, Open, SetScreen, KeepWindowSize, SetKeyboard, SetSettings, SetStyle, SetTools, Steer,
                 ChooseAlgorithm, SetBuildOptions, ChooseFile, Answer, SaveScreenshot, Notify, MovePointer,
                 PressPointer, ReleasePointer, TurnWheel, ShowTab, SetFieldOfView, SelectNode, OpenNode, SetChartRange,
                 ReplayTo, StopFrameAfter, SetVertical, SetUnits, ChooseSplit, RunSweep, VisitBlamed, SelectCounted,
                 CloseMenu, ClearChip, CopyText, LookFrom, VisitRoom, CutAcross, MoveSection, MarkObjects, SetQuery,
                 LightCells, OpenDoors, DeleteDimension, SetSectionBox, ShowPanelMode, SearchContents, UseRow,
                 ShowStorey, ShowPlan, ShowElevation, SaveViewpoint, UseViewpoint, Seek, SetSpeed, SetTopViewOptions,
                 SetSun, PlaySun, SetPointerOnPanel, PointAt, ProposeCut, SetPlanSeed, VisitEvent, SliceAgain>;

}  // namespace bspwalk
