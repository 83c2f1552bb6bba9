#pragma once

#include "workspace/actions.h"

// These functions request drawings to scale, and aim the camera as a drawing would see the model.

namespace bspwalk {

// Gives a request the doors' swings, what is hidden, and the dimensions. Returns how many of those it has left out,
// because the model has changed since they were measured.
size_t fillInDrawing(DrawingRequest& request, const Rig& rig, const Cutaway& cutaway,
                     std::span<const Dimension> dimensions);

void apply(WorkspaceState& state, ModelDocument& model, const ShowPlan& action);
void apply(WorkspaceState& state, ModelDocument& model, const ShowElevation& action);
void faceSection(const WorkspaceState& state, ModelDocument& model);

// Requests the drawing of a view: its section, else its lone storey's plan, else the elevation facing the camera.
DrawingRequest drawingOfView(const Scene& scene, const Catalogue& catalogue, double metresToAUnit, const Camera& camera,
                             const std::optional<Plane>& section, std::optional<size_t> storey,
                             std::optional<double> north);
// Returns the drawing that the window would save. If the view has no section, lone storey or elevation, that is the
// plan of the camera's storey.
DrawingRequest drawingOf(const WorkspaceState& state, const ModelDocument& model);
// Names that drawing, as in "plan of Attic".
std::string subjectOfDrawing(const WorkspaceState& state, const ModelDocument& model);
void saveSheet(WorkspaceState& state, const ModelDocument& model, const Path& path);

}  // namespace bspwalk
