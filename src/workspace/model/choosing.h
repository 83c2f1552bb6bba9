#pragma once

#include "workspace/actions.h"

// The building's tabs: choosing objects, rooms and storeys, and going to them.

namespace bspwalk {

bool showsBuilding(const WorkspaceState& state);
void apply(WorkspaceState& state, ModelDocument& model, const ShowPanelMode& action);
// Asking for a tab of the other mode switches to that mode.
void settlePanelMode(WorkspaceState& state, ModelDocument& model);

// Returns the face's object, or its part if the object is most of the model.
Things thingOfFace(const ModelDocument& model, uint32_t face);
// Returns the face that a click would choose. Where a section cuts a doorway, all of that counts as its door.
std::optional<uint32_t> faceToChoose(const WorkspaceState& state, const ModelDocument& model);
void chooseThings(ModelDocument& model, Things things);
// With `adds`, what is under the pointer joins the selection, or leaves it.
void chooseAtPointer(const WorkspaceState& state, ModelDocument& model, bool adds = false);
void flyToSelection(const WorkspaceState& state, ModelDocument& model);
// Hides all but what is chosen, or shows it again.
void toggleIsolatingSelection(WorkspaceState& state, ModelDocument& model);

void listContentsAgain(ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SearchContents& action);
void apply(WorkspaceState& state, ModelDocument& model, const UseRow& action);
void apply(WorkspaceState& state, ModelDocument& model, const ShowStorey& action);

void apply(WorkspaceState& state, ModelDocument& model, const VisitRoom& action);
void standInRoom(WorkspaceState& state, ModelDocument& model, size_t room);

}  // namespace bspwalk
