#include "paint/object_table.h"

namespace bspwalk {

ObjectTable makeObjectTable(const Tree& tree, const Shot& shot) {
    const Scene& scene = *tree.scene;
    const uint32_t picked = shot.inspection.selection.fragment;
    // Marking the one object of a model that has no other would tell nothing. The first row is for unnamed faces.
    const bool marks = picked != kNoNode && !shot.inspection.cutsMade && scene.mesh->objects.size() > 2;
    ObjectTable table(marks || shot.cutaway.hiddenObjects ? scene.mesh->objects.size() : 0);
    for (uint32_t object = 0; object < table.size(); ++object) {
        if (shot.cutaway.hides(object)) table[object].hidden = ObjectState::kOn;
    }
    if (marks) table[scene.surfaceOf(tree.fragments[picked].face).object].selected = ObjectState::kOn;
    return table;
}

}  // namespace bspwalk
