// The commands that move the camera, and that select and hide.

#include "workspace/commands/tables.h"
#include "workspace/history/undoing.h"
#include "workspace/model/choosing.h"
#include "workspace/model/objects.h"
#include "workspace/model/viewpoints.h"
#include "workspace/plan/top_view_pointer.h"
#include "workspace/view/chips.h"
#include "workspace/view/flying.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"

namespace bspwalk::tables {
namespace {

bool hasSelection(const State& s) {
    return showsAny(s) && (s.shown()->view.selection.any() || !s.shown()->chosen.box.empty());
}

void showAll(State& s) {
    setHiding(*s.model, {});
    s.model->cutaway.section.reset();
    s.model->view.selection.isolated = false;
}

// Whoever has no keys, or no tools, has Home as their one way back.
void showWhole(State& s) {
    if (showsModel(s) && (s.screen.isForTouch || s.isPresenting)) showAll(s);
    if (s.plan) s.plan->top.framed = s.plan->extent;
    goHome(s, *s.shown());
    if (s.plan) s.plan->top.fits = true;
    if (s.plan) s.plan->looksFromEye = false;
}

// clang-format off
const CommandInfo kMovingCommands[] = {
    {Command::Forward, "Forward", "", byPlace(usKey('w'), KeyPlace::Up)},
    {Command::Left, "Left", "", byPlace(usKey('a'), KeyPlace::Left)},
    {Command::Backward, "Back", "", byPlace(usKey('s'), KeyPlace::Down)},
    {Command::Right, "Right", "", byPlace(usKey('d'), KeyPlace::Right)},
    {Command::Down, "Down", "", byPlace(usKey('q'))},
    {Command::Up, "Up", "", byPlace(usKey('e'))},
    {Command::Home, "See the whole building", "Go back to the first view", byPlace(KeyPlace::Home),
     showsAny,
     showWhole},
    {Command::ToggleWalking, "Walk", "Go on foot, with gravity, stairs and solid walls; or fly again", byLetter('g'),
     showsAny,
     [](State& s) { toggleWalking(s, *s.shown()); },
     [](const State& s) { return s.shown()->walk.has_value(); }},
    {Command::StandHere, "Stand here", "Walk from this floor", {},
     [](const State& s) { return isAimed(s) && floorAtPointer(s, *s.shown()); },
     [](State& s) { standAtPointer(s, *s.shown()); }},
    {Command::StandInRoom, "Stand in this room", "Walk in the selected room", {},
     [](const State& s) { return showsModel(s) && s.model->chosen.room; },
     [](State& s) { standInRoom(s, *s.model, *s.model->chosen.room); }},
    {Command::ToggleOrthographic, "Orthographic", "No perspective: for plans and elevations", {},
     showsAny,
     [](State& s) { toggleOrthographic(*s.shown()); },
     [](const State& s) { return s.shown()->camera.orthographic; }},
    {Command::KeepViewpoint, "Save this viewpoint", "Keep this view, its section and what is hidden, for this model", {},
     showsModel,
     [](State& s) { apply(s, *s.model, SaveViewpoint{}); }},
    {Command::Tour, "Tour the viewpoints", "Walk through them in order, round walls and through doors. Any move stops it", {},
     [](const State& s) { return showsModel(s) && s.model->notes.value.viewpoints.size() > 1; },
     [](State& s) { tourViewpoints(s, *s.model); }},
    {Command::StopTour, "Stop the tour", "Stay here", {},
     [](const State& s) { return showsAny(s) && s.shown()->tour; },
     [](State& s) { s.shown()->tour.reset(); }},
};

const CommandInfo kSelectingCommands[] = {
    {Command::FlyToSelection, "Fly to the selection", "Zoom to what is selected", byLetter('z'),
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
    {Command::HidePicked, "Hide", "Hide the selected objects", byLetter('h'),
     [](const State& s) { return showsModel(s) && (pickedFace(*s.model) || !s.model->chosen.things.empty()); },
     [](State& s) { hidePickedObject(s, *s.model); }},
    {Command::ShowAll, "Show all", "Bring back all that is hidden or cut away", byLetter('u'),
     showsModel,
     showAll},
    {Command::ResetPicture, "Clear all overlays", "Take off every overlay, section and filter that a chip shows", byLetter('u', true),
     [](const State& s) { return !chipsOf(s).empty(); },
     clearChips},
    {Command::Deselect, "Deselect", "Select nothing", {},
     showsAny,
     [](State& s) {
         s.shown()->view.selection = {};
         s.shown()->chosen = {};
         if (s.plan) s.plan->events.held.reset();
     }},
    {Command::SelectObjectHere, "Select the object", "Show its type and properties", {},
     isAimedInModel,
     [](State& s) {
         apply(s, *s.model, ShowPanelMode{PanelMode::Building});
         chooseAtPointer(s, *s.model);
     }},
    {Command::Undo, "Undo", "Undo hiding, a section, a dimension, a viewpoint, a cut by hand or a plan's edit", withCtrl('z'),
     [](const State& s) { return nextToUndo(s).has_value(); },
     undo},
    {Command::Redo, "Redo", "Redo what was undone", {withCtrl('y')[0], withCtrl('z', true)[0]},
     [](const State& s) { return nextToRedo(s).has_value(); },
     redo},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> movingCommands() { return kMovingCommands; }

std::span<const CommandInfo> selectingCommands() { return kSelectingCommands; }

}  // namespace bspwalk::tables
