#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Makes one step of whatever has changed since the last. With `isDragged`, it joins the last if that was dragged too.
void recordChanges(ModelDocument& model, bool isDragged = false);
void recordChanges(WorkspaceState& state, bool isDragged = false);
// Takes the document as it now is for the starting point. This is for changes that the user did not make here.
void passOverChanges(ModelDocument& model);
// Notes where the camera is before an action, unless it is on its way somewhere.
void noteStance(Document& document);

// These return what Undo or Redo would act on, such as "hiding"; or nothing.
std::optional<std::string> nextToUndo(const WorkspaceState& state);
std::optional<std::string> nextToRedo(const WorkspaceState& state);
void undo(WorkspaceState& state);
void redo(WorkspaceState& state);

void carryOverHistory(const ModelDocument& from, ModelDocument& to);

}  // namespace bspwalk
