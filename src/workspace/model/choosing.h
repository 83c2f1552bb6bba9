#pragma once

#include "workspace/actions.h"

// The panel's Building face: choosing objects, rooms and storeys, and going to them.

namespace bspwalk {

bool showsBuilding(const WorkspaceState& state);
void apply(WorkspaceState& state, ModelDocument& model, const ShowFace& action);
// Asking for a tab of the other face turns to that face.
void settleFace(WorkspaceState& state, ModelDocument& model);

// The face's object, or its part if the object is most of the model.
Things thingOfFace(const ModelDocument& model, uint32_t face);
void chooseAtPointer(const WorkspaceState& state, ModelDocument& model);
void flyToChoice(const WorkspaceState& state, ModelDocument& model);
// Hides all but what is chosen, or shows it again.
void toggleIsolatingChoice(WorkspaceState& state, ModelDocument& model);

void listContentsAgain(ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SearchContents& action);
void apply(WorkspaceState& state, ModelDocument& model, const UseRow& action);
// Or all of them, if none is given.
void showStoreyAlone(ModelDocument& model, std::optional<size_t> level, bool cutsUnderLid);
void apply(WorkspaceState& state, ModelDocument& model, const ShowStorey& action);

// Standing in it, looking along its length. `eyeHeight` is in the model's units.
Camera cameraInRoom(const Scene& scene, const Room& room, double eyeHeight, double fieldOfView);
void standInRoom(WorkspaceState& state, ModelDocument& model, size_t room);
// Around what a cutaway leaves of the building.
Box boxOfWhatShows(const Scene& scene, const Cutaway& cutaway);
// From above, at a slant.
Camera cameraOnWhatShows(const Scene& scene, const Cutaway& cutaway, double fieldOfView, double aspect);

}  // namespace bspwalk
