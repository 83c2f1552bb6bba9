#include "workspace/view/shots.h"

#include "workspace/model/hand_cutting.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

Viewport viewportOf(const Area& area, const Screen& screen) {
    const glm::ivec2 pixels = glm::max(glm::round(area.size * screen.density), 1.0);
    return {pixels.x, pixels.y};
}

}  // namespace

static Highlights highlightsOf(const TreeView& view) {
    const PointAt& inPanel = view.pointedInPanel;
    const uint32_t node = inPanel.node != kNoNode ? inPanel.node : view.pointedInView;
    return {node != view.selection.node || view.selection.fragment != kNoNode ? node : kNoNode, inPanel.rival};
}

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
    Inspection& inspection = shot.inspection;
    inspection.highlights = highlightsOf(tree);
    const ModelDocument* model = state.shownModel();
    if (model != &document) return shot;
    if (model->split && model->split->view) inspection.beside = model->split->view->built.model;
    if (model->earlier) inspection.highlights.changes = model->earlier->changes;
    if (isCuttingByHand(state)) {
        inspection.handCell = model->hand.cell;
        inspection.highlights.proposedCut = model->hand.proposed;
    }
    return shot;
}

Shot secondShotOf(const WorkspaceState& state, const ModelDocument& model) {
    Shot shot = shotOf(state, model);
    shot.viewport = viewportOf(layoutOf(state).second.value_or(Area()), state.screen);
    Inspection& inspection = shot.inspection;
    inspection.selection = {};
    inspection.explanation = nullptr;
    inspection.handCell = nullptr;
    inspection.highlights = {};
    if (!model.split || !model.split->view) return shot;
    const TreeView& second = *model.split->view;
    inspection.beside = model.view.built.model;
    inspection.highlights = highlightsOf(second);
    inspection.cutsMade = second.cutsMade;
    inspection.selection = second.selection;
    if (second.explainedNode == second.selection.node) inspection.explanation = second.explanation;
    return shot;
}

}  // namespace bspwalk
