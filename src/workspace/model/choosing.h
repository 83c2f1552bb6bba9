#pragma once

#include "workspace/actions.h"

// The panel's Building mode: choosing objects, rooms and storeys, and going to them.

namespace bspwalk {

bool showsBuilding(const WorkspaceState& state);
void apply(WorkspaceState& state, ModelDocument& model, const ShowPanelMode& action);
// Asking for a tab of the other mode switches to that mode.
void settlePanelMode(WorkspaceState& state, ModelDocument& model);

// Returns the face's object, or its part if the object is most of the model.
Things thingOfFace(const ModelDocument& model, uint32_t face);
void chooseAtPointer(const WorkspaceState& state, ModelDocument& model);
void flyToSelection(const WorkspaceState& state, ModelDocument& model);
// Hides all but what is chosen, or shows it again.
void toggleIsolatingSelection(WorkspaceState& state, ModelDocument& model);

void listContentsAgain(ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SearchContents& action);
void apply(WorkspaceState& state, ModelDocument& model, const UseRow& action);
void apply(WorkspaceState& state, ModelDocument& model, const ShowStorey& action);

void standInRoom(WorkspaceState& state, ModelDocument& model, size_t room);

}  // namespace bspwalk
