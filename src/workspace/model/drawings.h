#pragma once

#include "workspace/actions.h"

// Drawings to scale, and looking at a model as one would show it.

namespace bspwalk {

// Gives a request the doors' swings, what is hidden, and the dimensions. Returns how many of those it has left out,
// because the model has changed since they were measured.
size_t fillInDrawing(DrawingRequest& request, const Rig& rig, const Cutaway& cutaway,
                     std::span<const Dimension> dimensions);

void apply(WorkspaceState& state, ModelDocument& model, const ShowPlan& action);
void apply(WorkspaceState& state, ModelDocument& model, const ShowElevation& action);
void faceSection(const WorkspaceState& state, ModelDocument& model);

// Of a view: its section, or else its lone storey's plan, or else the elevation that faces the camera most nearly.
DrawingRequest drawingOfView(const Scene& scene, const Catalogue& catalogue, double metresToAUnit, const Camera& camera,
                             const std::optional<Plane>& section, std::optional<size_t> storey,
                             std::optional<double> north);
// What the window would save. From a view with no section, lone storey or elevation, that is the plan of the camera's
// storey.
DrawingRequest drawingOf(const WorkspaceState& state, const ModelDocument& model);
void saveSheet(WorkspaceState& state, const ModelDocument& model, const Path& path);

}  // namespace bspwalk
