#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// The offsets at which a plane with this normal meets the building, and a little more.
Vec2 sectionRange(const Scene& scene, const Vec3& normal);

void apply(WorkspaceState& state, ModelDocument& model, const CutAcross& action);
void apply(WorkspaceState& state, ModelDocument& model, const MoveSection& action);
void cutAlongPickedFace(Document& document);

// `floor` is a height in scene coordinates.
void showFloorPlan(WorkspaceState& state, Document& document, double floor);
bool showsFloorPlan(const Document& document);
// The floor this many storeys above the one whose plan is shown, if there is one.
std::optional<double> floorBeyond(const Document& document, int storeys);

// The grip in the view that drags the section. It shows with the Tools tab, unless the section is seen square on.
struct SectionHandle {
    Vec2 place;
    Vec2 movementToAUnit;  // of the section's offset
    bool isUnderPointer;
};
std::optional<SectionHandle> sectionHandleOf(const WorkspaceState& state);
void dragSection(const WorkspaceState& state, Document& document, const Vec2& movement);

}  // namespace bspwalk
