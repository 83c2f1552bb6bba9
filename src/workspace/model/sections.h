#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// Returns the range of offsets at which a plane with this normal meets the building, with a small margin.
Vec2 sectionRange(const Scene& scene, const Vec3& normal);

void apply(WorkspaceState& state, ModelDocument& model, const CutAcross& action);
void apply(WorkspaceState& state, ModelDocument& model, const MoveSection& action);
// Takes the section off, or makes an upright one through the middle that faces the camera.
void toggleSection(WorkspaceState& state, ModelDocument& model);
bool showsFloorPlan(const ModelDocument& model);
void cutAlongPickedFace(Document& document);

void toggleSectionBox(WorkspaceState& state, ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SetSectionBox& action);

// A `level` is an index among the catalogue's levels.
void cutFloorPlan(ModelDocument& model, size_t level);  // without moving the camera
void showFloorPlan(WorkspaceState& state, ModelDocument& model, size_t level);
// Returns the level whose plan is shown, if the section is horizontal and keeps what is below it.
std::optional<size_t> levelOfPlan(const ModelDocument& model);
// Returns the level whose plan is shown, or else the one that is shown alone, or else the camera's.
size_t currentLevel(const ModelDocument& model);
// Returns the level that is `storeys` above the one whose plan is shown, if there is one.
std::optional<size_t> levelBeyond(const ModelDocument& model, int storeys);

// Returns whether the open tab is one that has the section's controls, and so shows its handle.
bool showsSectionControls(const WorkspaceState& state);

// The grip in the view that drags the section. There is none if the section is seen square on.
struct SectionHandle {
    Vec2 place;
    Vec2 movementToAUnit;  // of the section's offset
    bool isUnderPointer;
};
std::optional<SectionHandle> sectionHandleOf(const WorkspaceState& state);
// Returns the handle of any plane, in the middle of a box; or nothing, if it could not be dragged from here.
std::optional<SectionHandle> handleOf(const WorkspaceState& state, const Plane& section, const Box& within);
void dragSection(const WorkspaceState& state, Document& document, const Vec2& movement);

}  // namespace bspwalk
