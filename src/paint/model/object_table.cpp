#include "paint/model/object_table.h"

namespace bspwalk {

ObjectTable makeObjectTable(const Tree& tree, const Shot& shot) {
    const Scene& scene = *tree.scene;
    const uint32_t picked = shot.inspection.selection.fragment;
    // Marking the one object of a model that has no other would tell nothing. The first row is for unnamed faces.
    const bool marks = picked != kNoNode && !shot.inspection.cutsMade && scene.mesh->objects.size() > 2;
    const auto& highlighted = shot.inspection.highlightedParts;
    if (!marks && !highlighted && !shot.cutaway.hidesAny()) return {};
    ObjectTable table(scene.partCount);
    const uint32_t marked = marks ? scene.surfaceOf(tree.fragments[picked].face).object : Mesh::kNone;
    for (const Surface& surface : scene.surfaces) {
        if (shot.cutaway.hides(surface)) table[surface.part].hidden = ObjectState::kOn;
        if (surface.object == marked) table[surface.part].selected = ObjectState::kOn;
    }
    for (size_t i = 0; highlighted && i < highlighted->size(); ++i) {
        ObjectState& state = table[(*highlighted)[i]];
        state.selected = state.highlighted = ObjectState::kOn;
    }
    return table;
}

}  // namespace bspwalk
