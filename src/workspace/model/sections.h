#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// The offsets at which a plane with this normal meets the building, and a little more.
Vec2 sectionRange(const Scene& scene, const Vec3& normal);

void apply(WorkspaceState& state, ModelDocument& model, const CutAcross& action);
void apply(WorkspaceState& state, ModelDocument& model, const MoveSection& action);
void cutAlongPickedFace(Document& document);

void toggleSectionBox(WorkspaceState& state, ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SetSectionBox& action);

// Levels are the catalogue's.
void cutFloorPlan(ModelDocument& model, size_t level);  // and leaves the camera
void showFloorPlan(WorkspaceState& state, ModelDocument& model, size_t level);
// Of a level section that keeps what is below it.
std::optional<size_t> levelOfPlan(const ModelDocument& model);
// That, or the one that is shown alone, or the camera's.
size_t currentLevel(const ModelDocument& model);
// This many above the one whose plan is shown, if there is one.
std::optional<size_t> levelBeyond(const ModelDocument& model, int storeys);

// Those on which the section is set, and has its grip.
bool showsSectionControls(const WorkspaceState& state);

// The grip in the view that drags the section. There is none if the section is seen square on.
struct SectionHandle {
    Vec2 place;
    Vec2 movementToAUnit;  // of the section's offset
    bool isUnderPointer;
};
std::optional<SectionHandle> sectionHandleOf(const WorkspaceState& state);
void dragSection(const WorkspaceState& state, Document& document, const Vec2& movement);

}  // namespace bspwalk
