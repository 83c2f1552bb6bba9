#include "workspace/view/shots.h"

#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

Viewport viewportOf(const Area& area, const Screen& screen) {
    const glm::ivec2 pixels = glm::max(glm::round(area.size * screen.density), 1.0);
    return {pixels.x, pixels.y};
}

}  // namespace

Shot shotOf(const WorkspaceState& state, const Document& document) {
    const TreeView& tree = document.view;
    Shot shot = makeShot(document.scene(), document.camera, viewportOf(layoutOf(state).view, state.screen), state.style,
                         document.sun);
    shot.creases = state.settings.value.creases;
    shot.cutaway = document.cutaway;
    shot.inspection = {tree.selection,
                       tree.cutsMade,
                       document.itemsPainted,
                       document.frozenEye,
                       tree.explainedNode == tree.selection.node ? tree.explanation : nullptr,
                       document.chosen.parts};
    shot.pose = document.moved;
    return shot;
}

Shot secondShotOf(const WorkspaceState& state, const ModelDocument& model) {
    Shot shot = shotOf(state, model);
    shot.viewport = viewportOf(layoutOf(state).second.value_or(Area()), state.screen);
    shot.inspection.selection = {};
    shot.inspection.explanation = nullptr;
    return shot;
}

}  // namespace bspwalk
