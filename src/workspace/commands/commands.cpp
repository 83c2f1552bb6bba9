#include "workspace/commands/commands.h"

#include "generate/demo.h"
#include "workspace/files/opening.h"
#include "workspace/history/undoing.h"
#include "workspace/model/choosing.h"
#include "workspace/model/comparing.h"
#include "workspace/model/drawings.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/model/querying.h"
#include "workspace/model/sections.h"
#include "workspace/model/trees.h"
#include "workspace/model/viewpoints.h"
#include "workspace/plan/editing.h"
#include "workspace/plan/eye.h"
#include "workspace/plan/playing.h"
#include "workspace/plan/top_view_pointer.h"
#include "workspace/view/flying.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/render_command.h"
#include "workspace/view/replay.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"
#include "workspace/work.h"

namespace bspwalk {
namespace {

using State = WorkspaceState;
using Keys = std::array<Shortcut, 2>;

constexpr Keys byPlace(KeyPlace place, KeyPlace other = KeyPlace::None) { return {{{place}, {other}}}; }
constexpr Keys byLetter(char letter) { return {{{.letter = letter}}}; }
constexpr Keys withCtrl(char letter, bool shift = false) {
    return {{{.letter = letter, .ctrl = true, .shift = shift}}};
}

bool showsAny(const State& s) { return s.shown() != nullptr; }
bool showsModel(const State& s) { return s.shownModel() != nullptr; }
bool showsPlan(const State& s) { return s.plan.has_value(); }
bool holdsEvent(const State& s) { return s.plan && s.plan->events.held; }
bool hasSelection(const State& s) {
    return showsAny(s) && (s.shown()->view.selection.any() || !s.shown()->chosen.box.empty());
}
bool hasPick(const State& s) { return showsAny(s) && s.shown()->view.selection.fragment != kNoNode; }
bool hasPickInModel(const State& s) { return showsModel(s) && pickedFace(*s.model); }
bool hasSection(const State& s) { return showsModel(s) && s.shown()->cutaway.section; }
bool isReplaying(const State& s) { return showsAny(s) && s.shown()->view.cutsMade; }
bool isAnimated(const State& s) { return showsModel(s) && s.model->movingParts.rig->isAnimated(); }
bool isFrozen(const State& s) { return showsAny(s) && s.shown()->frozenEye; }
bool isComparing(const State& s) { return showsModel(s) && s.model->comparison.running; }
bool hasCellsToLight(const State& s) {
    return showsModel(s) && s.model->query.answer && !s.model->query.answer->cells.empty();
}

template <TreeStep Step>
CommandInfo stepThroughTree(Command id, const char* label, const char* help, char letter) {
    return {id,
            label,
            help,
            byLetter(letter),
            [](const State& s) { return showsAny(s) && nodeAfter(*s.shown(), Step) != kNoNode; },
            [](State& s) { stepSelection(*s.shown(), Step); }};
}

template <int Storeys>
CommandInfo changeStorey(Command id, const char* label, const char* help) {
    return {id,
            label,
            help,
            {},
            [](const State& s) { return showsModel(s) && levelBeyond(*s.model, Storeys); },
            [](State& s) { showFloorPlan(s, *s.model, *levelBeyond(*s.model, Storeys)); }};
}

template <Dimension::Kind Kind>
CommandInfo measure(Command id, const char* label, const char* help) {
    return {id,
            label,
            help,
            {},
            showsAny,
            [](State& s) { toggleMeasuring(s, *s.shown(), Kind); },
            [](const State& s) { return s.shown()->measuring && s.shown()->measuring->kind == Kind; }};
}

// Backs out of one thing at a time, starting with the most transient.
void backOut(State& s) {
    if (std::exchange(s.helpShown, false) || !std::exchange(s.notices.failure, "").empty()) return;
    if (awaitedJob(s) != nullptr) return cancelAwaitedJob(s);
    s.notices.news.clear();
    Document* document = s.shown();
    if (document == nullptr) return;
    document->tour.reset();
    if (holdsEvent(s) && std::exchange(s.plan->events.held->showsStudy, false)) return;
    if (document->measuring && !std::exchange(document->measuring->points, {}).empty()) return;
    if (std::exchange(document->measuring, std::nullopt)) return;
    document->view.selection = {};
    document->chosen = {};
}

// One command to a paragraph: its name, label, help and keys; when it is possible; what it does; whether it is on.
// clang-format off
const CommandInfo kCommands[] = {
    {Command::Forward, "Forward", "", byPlace(usKey('w'), KeyPlace::Up)},
    {Command::Left, "Left", "", byPlace(usKey('a'), KeyPlace::Left)},
    {Command::Backward, "Back", "", byPlace(usKey('s'), KeyPlace::Down)},
    {Command::Right, "Right", "", byPlace(usKey('d'), KeyPlace::Right)},
    {Command::Down, "Down", "", byPlace(usKey('q'))},
    {Command::Up, "Up", "", byPlace(usKey('e'))},
    {Command::Home, "Home", "See the whole building", byPlace(KeyPlace::Home),
     showsAny,
     [](State& s) {
         goHome(s, *s.shown());
         if (s.plan) s.plan->top.fits = true;
         if (s.plan) s.plan->looksFromEye = false;
     }},
    {Command::ToggleWalking, "Walk", "Walk, with gravity, stairs and solid walls; or fly", byLetter('g'),
     showsAny,
     [](State& s) { toggleWalking(s, *s.shown()); },
     [](const State& s) { return s.shown()->walk.has_value(); }},

    {Command::PreviousAlgorithm, "Previous algorithm", "Previous algorithm", byLetter('['),
     nullptr,
     [](State& s) { stepAlgorithm(s, -1); }},
    {Command::NextAlgorithm, "Next algorithm", "Next algorithm", byLetter(']'),
     nullptr,
     [](State& s) { stepAlgorithm(s, 1); }},
    {Command::ToggleCuts, "Show cuts", "Show each node's plane, within its cell", byLetter('c'),
     showsAny,
     [](State& s) { s.style.cuts.shown = !s.style.cuts.shown; },
     [](const State& s) { return s.style.cuts.shown; }},
    {Command::ToggleXRay, "X-ray", "Show the cuts through the walls", byLetter('x'),
     showsAny,
     [](State& s) {
         s.style.cuts.xRay = !s.style.cuts.xRay;
         s.style.cuts.shown = true;
     },
     [](const State& s) { return s.style.cuts.xRay; }},
    {Command::ToggleFragments, "Show outlines", "Show the edges of every fragment", byLetter('f'),
     showsAny,
     [](State& s) { s.style.outlines = !s.style.outlines; },
     [](const State& s) { return s.style.outlines; }},
    {Command::ToggleDiagram, "Diagram", "Draw the tree as nodes and links", byLetter('y'),
     showsAny,
     [](State& s) { s.tools.showsDiagram ^= true; },
     [](const State& s) { return s.tools.showsDiagram; }},
    {Command::NextCut, "Next cut", "Step through the build, and see why", byLetter('='),
     showsAny,
     [](State& s) { stepReplay(s, *s.shown(), false); }},
    {Command::PreviousCut, "Undo cut", "Step back through the build", byLetter('-'),
     showsAny,
     [](State& s) { stepReplay(s, *s.shown(), true); }},

    stepThroughTree<TreeStep::Parent>(Command::SelectParent, "Parent", "Select the parent, or the root", 'p'),
    stepThroughTree<TreeStep::Front>(Command::SelectFront, "Front", "Select the front child", ','),
    stepThroughTree<TreeStep::Back>(Command::SelectBack, "Back", "Select the back child", '.'),
    {Command::FlyToSelection, "Fly to", "Fly to what is selected", byLetter('z'),
     hasSelection,
     [](State& s) {
         if (!s.shown()->view.selection.any()) return flyToSelection(s, *s.model);
         flyToSelection(s, *s.shown());
         if (s.plan) zoomToSelection(s, *s.plan);
     }},
    {Command::ToggleIsolation, "Isolate", "Hide all but what is selected, or show it again", byLetter('i'),
     showsAny,
     [](State& s) {
         if (showsBuilding(s)) return toggleIsolatingSelection(s, *s.model);
         s.shown()->view.selection.isolated ^= true;
     },
     [](const State& s) {
         return showsBuilding(s) ? !s.model->hiding.isolated.empty() : s.shown()->view.selection.isolated;
     }},
    {Command::HidePicked, "Hide its object", "Hide the picked object", byLetter('h'),
     [](const State& s) { return hasPickInModel(s) || (showsModel(s) && !s.model->chosen.things.empty()); },
     [](State& s) { hidePickedObject(s, *s.model); }},
    {Command::ShowAll, "Show all", "Bring back all that is hidden or cut away", byLetter('u'),
     showsModel,
     [](State& s) {
         setHiding(*s.model, {});
         s.model->cutaway.section.reset();
         s.model->view.selection.isolated = false;
     }},
    {Command::TogglePanelMode, "Building or BSP", "Turn the panel to the building, or to its BSP", byLetter('b'),
     showsModel,
     [](State& s) { apply(s, *s.model, ShowPanelMode{showsBuilding(s) ? PanelMode::Bsp : PanelMode::Building}); }},
    {Command::WorkDoor, "Work the door", "Open or shut the door under the pointer", byLetter('o'),
     showsModel,
     [](State& s) { workDoorAtPointer(s, *s.model); }},
    {Command::ToggleMeasuring, "Measure", "Measure between two clicks", byLetter('m'),
     showsAny,
     [](State& s) { toggleMeasuring(s, *s.shown(), s.shown()->measuring.value_or(Measuring()).kind); },
     [](const State& s) { return s.shown()->measuring.has_value(); }},
    measure<Dimension::Kind::Chain>(Command::MeasureChain, "Measure a chain of lengths", "Each leg, and their sum"),
    measure<Dimension::Kind::Angle>(Command::MeasureAngle, "Measure an angle", "By three points"),
    measure<Dimension::Kind::Area>(Command::MeasureArea, "Measure an area", "By its corners"),
    measure<Dimension::Kind::Height>(Command::MeasureHeight, "Measure a clear height", "From a floor to what is over it"),
    {Command::FinishMeasuring, "Finish measuring", "End a chain or an area", byPlace(KeyPlace::Enter),
     [](const State& s) { return showsAny(s) && s.shown()->measuring && canFinish(*s.shown()->measuring); },
     [](State& s) { finishMeasuring(s, *s.shown()); }},

    {Command::TogglePlan, "Kinetic plan", "Slice this storey into a kinetic plan, or go back", byLetter('k'),
     showsAny,
     togglePlan},
    {Command::PlayOrPause, "Play", "Play or pause", byPlace(KeyPlace::Space),
     [](const State& s) { return showsPlan(s) || isReplaying(s) || isAnimated(s); },
     [](State& s) {
         if (!s.plan && !isReplaying(s)) return playOrPauseAnimation(s.model->movingParts);
         (isReplaying(s) ? s.shown()->view.replayPlaying : s.plan->playing) ^= true;
     }},
    {Command::NextEvent, "Next event", "Stop on the plan's next event, and show it before and after", byLetter('n'),
     showsPlan,
     [](State& s) { stepToEvent(s, *s.plan, false); }},
    {Command::PreviousEvent, "Event before", "The same for the event before", {{{.letter = 'n', .shift = true}}},
     showsPlan,
     [](State& s) { stepToEvent(s, *s.plan, true); }},
    {Command::ToggleEye, "Eye", "Put an eye in the plan, and number the fragments in its paint order", byLetter('v'),
     showsPlan,
     [](State& s) { toggleEye(*s.plan); },
     [](const State& s) { return s.plan->eye.has_value(); }},
    {Command::SavePlan, "Save", "Save the plan", withCtrl('s'),
     showsPlan,
     [](State& s) { savePlan(s, *s.plan, false); }},
    {Command::SavePlanAs, "Save as...", "Save it under another name", withCtrl('s', true),
     showsPlan,
     [](State& s) { savePlan(s, *s.plan, true); }},
    {Command::Undo, "Undo", "Undo hiding, a section, a dimension, a viewpoint or a plan's edit", withCtrl('z'),
     [](const State& s) { return nextToUndo(s).has_value(); },
     undo},
    {Command::Redo, "Redo", "Redo", {withCtrl('y')[0], withCtrl('z', true)[0]},
     [](const State& s) { return nextToRedo(s).has_value(); },
     redo},

    {Command::TogglePanel, "Panel", "Hide or show the panel", byPlace(KeyPlace::Tab),
     nullptr,
     [](State& s) { s.settings.value.panelsShown ^= true; }},
    {Command::ToggleHelp, "Keys", "List the keys", byPlace(KeyPlace::F1),
     nullptr,
     [](State& s) { s.helpShown ^= true; }},
    {Command::Screenshot, "Screenshot", "Save the view as a PNG, and say where", byPlace(KeyPlace::F12),
     showsAny,
     [](State& s) { s.wantsScreenshot = true; }},
    {Command::CopyCommand, "Copy command", "Copy a 'bspwalk render' command for this view", withCtrl('c'),
     showsAny,
     [](State& s) { copyRenderCommand(s, *s.shown()); }},
    {Command::Open, "Open...", "Open a model or a plan", withCtrl('o'),
     nullptr,
     [](State& s) { s.fileDialog = FileDialog::Open; }},
    {Command::Quit, "Quit", "Quit", withCtrl('q'),
     [](const State& s) { return s.host == Host::Desktop; },
     [](State& s) { pursue(s, {Intent::Kind::Quit}); }},
    {Command::BackOut, "Back out", "Close, cancel, or let go", byPlace(KeyPlace::Escape),
     nullptr,
     backOut},

    {Command::OpenDemo, "Demo building", "Open the building that comes with bspwalk", {},
     nullptr,
     [](State& s) { apply(s, Open{sourceAt(kDemoName)}); }},
    {Command::OpenFolder, "Open folder...", "Open the model in a folder, with its textures", {},
     [](const State& s) { return s.host == Host::Browser; },
     [](State& s) { s.fileDialog = FileDialog::OpenFolder; }},
    {Command::Reload, "Read it again", "Read the model and its side files again, and keep the view", {},
     [](const State& s) { return showsModel(s) && s.model->path.is_absolute(); },
     [](State& s) { reload(s, *s.model); }},
    {Command::OpenCuts, "Open cuts...", "Build this model with the planes of a tree file", {},
     showsModel,
     [](State& s) { s.fileDialog = FileDialog::OpenCuts; }},
    {Command::SaveChart, "Save the diagram or plot as SVG...", "Save what is drawn above the view", {},
     [](const State& s) { return layoutOf(s).chart && !s.exporting; },
     [](State& s) { s.fileDialog = FileDialog::SaveChart; }},
    {Command::SaveTable, "CSV...", "Save a row for each build", {},
     [](const State& s) { return showsModel(s) && !s.model->sweep.rows.empty(); },
     [](State& s) { s.fileDialog = FileDialog::SaveTable; }},
    {Command::StopSweep, "Stop", "Keep the builds so far", {},
     [](const State& s) { return showsModel(s) && s.model->sweep.job; },
     [](State& s) {
         s.model->sweep.job = {};
         s.model->sweep.cases.resize(s.model->sweep.started);
     }},
    {Command::NewPlan, "New plan", "Start from an empty room", {},
     nullptr,
     [](State& s) { apply(s, Open{{Source::Kind::NewPlan, "new plan"}}); }},
    {Command::KeepWall, "Keep the wall", "The movers stop at it, and fly on if it is ever deleted", {},
     showsPlan,
     [](State& s) { s.plan->stoppedByWall.clear(); }},
    {Command::SaveTopView, "Save the top view as SVG...", "Save what is seen of the plan from above", {},
     [](const State& s) { return showsPlan(s) && !s.exporting; },
     [](State& s) { s.fileDialog = FileDialog::SaveTopView; }},
    {Command::ToggleStudy, "Before and after", "Show the event in place of the top view", {},
     holdsEvent,
     [](State& s) { s.plan->events.held->showsStudy ^= true; },
     [](const State& s) { return s.plan->showsStudy(); }},
    {Command::LookFromEye, "Look from it", "Stand the raised view at the eye; each then follows the other", {},
     showsPlan,
     [](State& s) { toggleLookingFromEye(s, *s.plan); },
     [](const State& s) { return s.plan->looksFromEye; }},
    {Command::SaveDrawing, "Save as SVG...", "Save the view as a vector drawing", {},
     [](const State& s) { return showsAny(s) && !s.exporting; },
     [](State& s) { s.fileDialog = FileDialog::SaveDrawing; }},
    {Command::SavePage, "Save as a web page...", "One file with this viewer, the model and its viewpoints, for any browser", {},
     [](const State& s) { return showsAny(s) && !s.exporting && s.host == Host::Desktop; },
     [](State& s) { s.fileDialog = FileDialog::SavePage; }},
    {Command::ShareProperties, "    with the properties", "Whoever gets the page can then read every property of every object", {},
     showsModel,
     [](State& s) { s.model->shares.properties ^= true; },
     [](const State& s) { return showsModel(s) && s.model->shares.properties; }},
    {Command::ShareHidden, "    with what is hidden", "Also the objects that this view and every viewpoint hide", {},
     showsModel,
     [](State& s) { s.model->shares.hidden ^= true; },
     [](const State& s) { return showsModel(s) && s.model->shares.hidden; }},
    {Command::ShareOutsideFiles, "    with images from other folders", "Also those that the model names outside its own folder", {},
     showsModel,
     [](State& s) { s.model->shares.outsideFiles ^= true; },
     [](const State& s) { return showsModel(s) && s.model->shares.outsideFiles; }},
    {Command::ToggleReloading, "Reload when the file changes", "Read the model again, and keep the view", {},
     nullptr,
     [](State& s) { s.settings.value.reloads ^= true; },
     [](const State& s) { return s.settings.value.reloads; }},
    {Command::Cancel, "Cancel", "Stop, and keep what is on screen (Esc)", {},
     [](const State& s) { return awaitedJob(s) != nullptr; },
     cancelAwaitedJob},
    {Command::DismissFailure, "Dismiss", "Esc", {},
     nullptr,
     [](State& s) { s.notices.failure.clear(); }},

    {Command::SelectItsNode, "Its node", "Select the node that holds this fragment", {},
     hasPick,
     [](State& s) { selectNode(*s.shown(), s.shown()->view.selection.node); }},
    {Command::PlayReplay, "Play", "Each cell still to be cut has its own colour; what is stored turns grey", {},
     showsAny,
     [](State& s) {
         playOrPauseReplay(*s.shown());
         if (s.plan) s.plan->playing = false;
     }},
    {Command::StopReplay, "Stop", "Back to the finished tree", {},
     isReplaying,
     [](State& s) {
         s.shown()->view.cutsMade.reset();
         s.shown()->view.replayPlaying = false;
     }},
    {Command::ToggleFrozenEye, "Freeze the eye", "Keep only what is painted from here, then fly away to see it", {},
     showsModel,
     [](State& s) { toggleFrozenEye(s, *s.model); },
     isFrozen},
    {Command::ReturnToFrozenEye, "Go back", "Return to the frozen eye", {},
     isFrozen,
     [](State& s) { s.shown()->camera = s.shown()->frozenEye->camera; }},

    {Command::StartComparing, "Go on", "Build the model with the algorithms that are left, in the background", {},
     [](const State& s) { return showsModel(s) && nextToCompare(s.model->comparison) != nullptr; },
     [](State& s) { s.model->comparison.running = true; }},
    {Command::StopComparing, "Stop", "Keep the rows so far", {},
     isComparing,
     [](State& s) { stopComparing(s.model->comparison); }},
    {Command::SkipComparing, "Skip", "Give up on the algorithm now being built", {},
     isComparing,
     [](State& s) { skipComparing(s.model->comparison); }},

    {Command::PlayQuery, "Play", "Light the cells in the order that they are visited", {},
     hasCellsToLight,
     [](State& s) { playOrPauseQuery(s.model->query); }},
    {Command::ViewQueryFromAside, "See it from the side", "Fly round, and play it again", {},
     hasCellsToLight,
     [](State& s) { viewQueryFromAside(s, *s.model); }},

    {Command::SectionFromFace, "From face", "Cut along the face that you last clicked", {},
     hasPickInModel,
     [](State& s) { cutAlongPickedFace(*s.model); }},
    {Command::FlipSection, "Flip", "Keep the other side", {},
     hasSection,
     [](State& s) { s.model->cutaway.section = s.model->cutaway.section->flipped(); }},
    {Command::NoSection, "Off", "Show the whole building again", {},
     hasSection,
     [](State& s) { s.model->cutaway.section.reset(); }},
    {Command::FaceSection, "Face it", "Look at the section squarely, without perspective", {},
     hasSection,
     [](State& s) { faceSection(s, *s.model); }},
    {Command::ToggleSectionBox, "Section box", "Cut away all outside a box, which starts round what is selected", {},
     showsModel,
     [](State& s) { toggleSectionBox(s, *s.model); },
     [](const State& s) { return s.model->hiding.box.has_value(); }},
    {Command::StandInRoom, "Stand in it", "Walk in this room", {},
     [](const State& s) { return showsModel(s) && s.model->chosen.room; },
     [](State& s) { standInRoom(s, *s.model, *s.model->chosen.room); }},
    {Command::SavePdf, "Save PDF...", "A drawing to scale, to print", {},
     [](const State& s) { return showsModel(s) && !s.exporting; },
     [](State& s) {
         if (s.host == Host::Browser) throw Failure("Here a PDF needs the desktop program. Save SVG gives the same drawing.");
         requireUnit(*s.model);
         s.fileDialog = FileDialog::SavePdf;
     }},
    {Command::SaveSheetSvg, "Save SVG...", "A drawing to scale, to edit", {},
     [](const State& s) { return showsModel(s) && !s.exporting; },
     [](State& s) {
         requireUnit(*s.model);
         s.fileDialog = FileDialog::SaveSheetSvg;
     }},
    {Command::FloorPlan, "Floor plan", "Cut this storey at 1.2 m, and look straight down without perspective", {},
     showsModel,
     [](State& s) { showFloorPlan(s, *s.model, currentLevel(*s.model)); }},
    changeStorey<1>(Command::StoreyUp, "Storey up", "The plan of the storey above"),
    changeStorey<-1>(Command::StoreyDown, "Down", "The plan of the storey below"),
    {Command::ResetObjects, "Reset", "Show every object, and make all solid", {},
     showsModel,
     [](State& s) {
         setHiding(*s.model, {.storey = s.model->hiding.storey, .box = s.model->hiding.box});
         s.model->passableObjects.clear();
     }},
    {Command::HangPart, "Make it a door", "Hang the part that you last clicked, or hang it another way", {},
     hasPickInModel,
     [](State& s) { hangPickedPart(s, *s.model); }},
    {Command::UnhangPart, "Not a door", "Make it stand still again", {},
     [](const State& s) { return showsModel(s) && pickedMadeDoor(*s.model); },
     [](State& s) { unhangPickedPart(s, *s.model); }},
    {Command::RestAnimation, "At rest", "Stop, and put all where the file has it without its animation", {},
     [](const State& s) { return isAnimated(s) && s.model->movingParts.time; },
     [](State& s) {
         s.model->movingParts.time.reset();
         s.model->movingParts.playing = s.model->movingParts.playsForWalker = false;
     }},

    {Command::ToggleOrthographic, "Orthographic", "No perspective: for plans and elevations", {},
     showsAny,
     [](State& s) { toggleOrthographic(*s.shown()); },
     [](const State& s) { return s.shown()->camera.orthographic; }},
    {Command::Tour, "Tour", "Fly through them all, in order, round walls and through doors. Any move stops it.", {},
     [](const State& s) { return showsModel(s) && s.model->notes.value.viewpoints.size() > 1; },
     [](State& s) { tourViewpoints(s, *s.model); }},
    {Command::StopTour, "Stop", "Stay here", {},
     [](const State& s) { return showsAny(s) && s.shown()->tour; },
     [](State& s) { s.shown()->tour.reset(); }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> commands() { return kCommands; }

const CommandInfo& infoOf(Command command) {
    BSPWALK_ASSERT(size_t(command) < std::size(kCommands) && kCommands[size_t(command)].id == command);
    return kCommands[size_t(command)];
}

bool isEnabled(const WorkspaceState& state, Command command) {
    const CommandInfo& info = infoOf(command);
    return (!state.isAsking() || command == Command::Quit) && (info.isPossible == nullptr || info.isPossible(state));
}

void apply(WorkspaceState& state, Command command) {
    if (infoOf(command).run != nullptr && isEnabled(state, command)) infoOf(command).run(state);
}

Steering steeringOf(const KeyMap& keys, const Keyboard& keyboard) {
    const auto along = [&](Command positive, Command negative) {
        return double(keys.isHeld(positive, keyboard.held)) - double(keys.isHeld(negative, keyboard.held));
    };
    const Vec3 wish(along(Command::Right, Command::Left), along(Command::Up, Command::Down),
                    along(Command::Forward, Command::Backward));
    return {wish, keyboard.modifiers.shift && wish != Vec3(0)};
}

std::vector<HelpLine> helpLines(const KeyMap& keys) {
    const auto names = [&](std::initializer_list<Command> some) {
        std::string text;
        for (const Command command : some) text += (text.empty() ? "" : " ") + keys.nameOf(command);
        return text;
    };
    std::vector<HelpLine> lines{
        {names({Command::Forward, Command::Left, Command::Backward, Command::Right}) + ", arrows",
         "Move; faster with Shift"},
        {names({Command::Down, Command::Up}), "Down, up"},
        {"Right drag", "Look around"},
        {"Left drag", "Orbit"},
        {"Middle or Shift drag", "Pan"},
        {"Wheel", "Move toward the pointer"},
        {"Click", "Select an object, or in BSP mode a fragment"},
        {"Double-click", "Stand on that floor"}};
    for (const CommandInfo& command : commands()) {
        const std::string name = keys.nameOf(command.id);
        if (command.run != nullptr && !name.empty()) lines.push_back({name, command.help});
    }
    return lines;
}

}  // namespace bspwalk
