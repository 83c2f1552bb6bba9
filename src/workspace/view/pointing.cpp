#include "workspace/view/pointing.h"

#include <fmt/format.h>

#include "bsp/explanation.h"
#include "paint/inspect/cut_picking.h"
#include "system/text.h"
#include "workspace/model/choosing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/querying.h"
#include "workspace/model/trees.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

uint32_t cutUnderPointer(const WorkspaceState& state, const Document& document, const TreeView& view,
                         const std::optional<Area>& area) {
    const double emsOfReach = state.screen.isForTouch ? 0.8 : 0.4;
    const bool clicksElsewhere = document.measuring || isQuerying(state) || isCuttingByHand(state);
    if (!area || !area->contains(state.pointer) || clicksElsewhere) return kNoNode;
    const uint32_t node = cutAt(view.displayed, document.camera, area->toPicture(state.pointer),
                                2 * emsOfReach * state.screen.em / area->size.y);
    return node >= view.built.index->root ? node : kNoNode;
}

TreeView* otherHalfOf(WorkspaceState& state) {
    ModelDocument* model = state.shownModel();
    return model != nullptr && model->split && model->split->view ? &*model->split->view : nullptr;
}

// Returns up to three of the objects whose faces a cut split, and how many more there are.
std::string objectsSplitBy(const TreeView& view, uint32_t node) {
    constexpr size_t kMaxNamed = 3;
    const Tree& tree = view.built.tree();
    std::set<uint32_t> objects;
    for (const CutShape::Trace& trace : CutShape(*view.built.model, node, tree.scene->building).traces) {
        if (trace.isSplit) objects.insert(tree.scene->surfaceOf(tree.fragments[trace.fragment].face).object);
    }
    std::erase_if(objects, [&](uint32_t object) { return tree.scene->mesh->objects[object].empty(); });
    std::string names;
    size_t named = 0;
    for (const uint32_t object : objects) {
        if (named++ == kMaxNamed) return fmt::format("{} and {} more", names, objects.size() - kMaxNamed);
        names += (names.empty() ? ", of " : ", ") + printable(tree.scene->mesh->objects[object], 30);
    }
    return names;
}

std::string describeCut(const TreeView& view, uint32_t node) {
    const Tree& tree = view.built.tree();
    const Node& own = tree.nodes[node];
    const std::string splits = own.facesSplit == 0
                                   ? "It split nothing"
                                   : fmt::format("It split {} face{}{}", withCommas(own.facesSplit),
                                                 own.facesSplit == 1 ? "" : "s", objectsSplitBy(view, node));
    return fmt::format("Node {}: {}, at level {}\n{}\n{}. Click to see why.", view.built.index->numberOf(node),
                       describe(own.kind).name, view.built.index->depths[node],
                       equationOf(tree.scene->frame.toFile(own.plane)), splits);
}

}  // namespace

// Cuts that slide under a resting pointer do not light up one after another, since the camera must be at rest.
void updatePointing(WorkspaceState& state, Document& document) {
    const bool isMoving = (document.drag && document.drag->moved) || document.tour || state.steering.wish != Vec3(0);
    const bool points = !isMoving && !state.isPointerOnPanel && !state.screen.isForTouch && !state.isAsking() &&
                        !state.menuAt && !state.wantsScreenshot && (state.style.cuts.shown || state.style.showsCell);
    const Layout layout = points ? layoutOf(state) : Layout();
    const auto update = [&](TreeView& view, const std::optional<Area>& area) {
        const uint32_t node = points ? cutUnderPointer(state, document, view, area) : kNoNode;
        if (std::exchange(view.pointedInView, node) != node && node != kNoNode) {
            view.pointedTip = describeCut(view, node);
        }
    };
    update(document.view, layout.view);
    if (TreeView* other = otherHalfOf(state)) update(*other, layout.second);
}

const TreeView* treePointedAt(const WorkspaceState& state) {
    const Document* document = state.shown();
    if (document != nullptr && document->view.pointedInView != kNoNode) return &document->view;
    const ModelDocument* model = state.shownModel();
    const bool isInOther =
        model != nullptr && model->split && model->split->view && model->split->view->pointedInView != kNoNode;
    return isInOther ? &*model->split->view : nullptr;
}

bool selectCutAtPointer(WorkspaceState& state, Document& document) {
    const Layout layout = layoutOf(state);
    uint32_t node = cutUnderPointer(state, document, document.view, layout.view);
    if (const TreeView* other = otherHalfOf(state); other != nullptr && node == kNoNode) {
        node = cutUnderPointer(state, document, *other, layout.second);
        if (node != kNoNode) makeOtherHalfTheMain(state, *state.shownModel());
    }
    if (node == kNoNode) return false;
    if (ModelDocument* model = state.shownModel()) apply(state, *model, ShowPanelMode{PanelMode::Bsp});
    document.tab = Tab::Why;
    selectNode(document, node);
    return true;
}

void apply(WorkspaceState& /*state*/, Document& document, const PointAt& action) {
    const bool isACut = action.node < document.tree().nodes.size() && action.node >= document.index().root;
    document.view.pointedInPanel = {isACut ? action.node : kNoNode, action.rival};
}

}  // namespace bspwalk
