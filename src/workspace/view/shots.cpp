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
    const Look& look = state.look;
    return {.camera = document.camera,
            .viewport = viewportOf(layoutOf(state).view, state.screen),
            .shading = look.shading,
            .creases = state.settings.value.creases,
            .cutaway = document.cutaway,
            .inspection = {look.cuts, look.outlines, look.colouring, look.explosion, document.view.selection,
                           document.view.cutsMade, document.itemsPainted, document.frozenEye, look.overdraw,
                           document.view.explainedNode == document.view.selection.node ? document.view.explanation
                                                                                       : nullptr,
                           document.chosen.parts},
            .background = look.isOnWhite ? std::optional(kPaperColour) : std::nullopt,
            .showsBothSides = look.showsBothSides,
            .pose = document.moved,
            .sun = look.shadows && (!document.scene().isRaisedPlan || document.sun != Sun())
                       ? std::optional(towardSun(document.scene(), document.sun))
                       : std::nullopt,
            .sunHeight = heightOfSun(document.scene(), document.sun)};
}

Shot secondShotOf(const WorkspaceState& state, const ModelDocument& model) {
    Shot shot = shotOf(state, model);
    shot.viewport = viewportOf(layoutOf(state).second.value_or(Area()), state.screen);
    shot.inspection.selection = {};
    shot.inspection.explanation = nullptr;
    return shot;
}

}  // namespace bspwalk
