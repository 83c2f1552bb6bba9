#pragma once

#include "view/placed_view.h"
#include "workspace/state.h"

// These functions convert between the workspace's state and a View.

namespace bspwalk {

// Gives where the camera is, what is cut away and hidden, and where the sun stands: what a model is reopened with.
View placeOf(const ModelDocument& model);

// Gives all that the window shows of the document.
View viewOf(const WorkspaceState& state, const Document& document);

// Raises the eye of a walker who is ducking, for a view that is to be kept. They duck again when they come back.
View upright(View view, const Document& document);
ViewContext contextOf(const WorkspaceState& state, const Document& document);

// Takes up what a view says of the style, the doors and the time, and leaves the rest of those as they are.
void takeStyleAndPose(WorkspaceState& state, const View& view);

// Shows the view at once. Throws Failure if it names a storey or a room that the document lacks.
void showView(WorkspaceState& state, Document& document, const View& view);

}  // namespace bspwalk
