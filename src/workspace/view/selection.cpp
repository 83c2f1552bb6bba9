#include "workspace/view/selection.h"

#include <algorithm>

#include "view/framing.h"
#include "workspace/model/trees.h"
#include "workspace/view/flying.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

// Opens the outline down to the selection, and moves the chart only if it could not be seen there.
void reveal(TreeView& view) {
    const uint32_t node = view.selection.node;
    if (node == kNoNode) return;
    const TreeIndex& index = *view.built.index;
    uint32_t above = node;
    for (int i = 0; i < kLevelsListedAbove && above != index.root; ++i) {
        view.openNodes.insert(above = index.parents[above]);
    }

    const auto total = double(index.depths.size());
    const Vec2 own = Vec2(node, index.subtreeEnds[node]) / total;
    Vec2& range = view.chartRange;
    if (own.x >= range.x && own.y <= range.y && own.y - own.x > 0.03 * (range.y - range.x)) return;
    range = chartRangeAbout((own.x + own.y) / 2, 0.5, std::min(1.0, std::max(4 * (own.y - own.x), 12 / total)));
}

}  // namespace

Ray rayUnderPointer(const WorkspaceState& state, const Document& document) {
    const Layout layout = layoutOf(state);
    return document.camera.rayAt(layout.viewAt(state.aim()).value_or(layout.view).toPicture(state.aim()));
}

void pickAtPointer(WorkspaceState& state, Document& document) {
    if (const std::optional<Area> other = layoutOf(state).second;
        other && other->contains(state.aim()) && state.model) {
        makeOtherHalfTheMain(state, *state.model);
    }
    const std::optional<Hit> hit = document.view.displayed.pick(rayUnderPointer(state, document));
    pick(document, hit && hit->node >= document.index().root ? Selection{hit->node, hit->fragment} : Selection{});
}

void pick(Document& document, const Selection& selection) {
    TreeView& view = document.view;
    view.selection = selection;
    // A replay has no fragment yet, but only the cell that it is in.
    while (view.selection.node != kNoNode && !view.isMade(view.selection.node)) {
        view.selection = {document.index().parents[view.selection.node]};
    }
    if (view.cutsMade || document.tab == Tab::Why) view.selection.fragment = kNoNode;
    reveal(view);
}

std::optional<uint32_t> pickedFace(const Document& document) {
    const uint32_t fragment = document.view.selection.fragment;
    return fragment == kNoNode ? document.chosen.face : document.tree().fragments[fragment].face;
}

uint32_t nodeAfter(const Document& document, TreeStep step) {
    const uint32_t node = document.view.selection.node;
    uint32_t next = document.index().root;
    if (node != kNoNode) {
        next = step == TreeStep::Parent
                   ? document.index().parents[node]
                   : document.tree().nodes[node].child(step == TreeStep::Front ? Side::Front : Side::Back);
    }
    return next != kNoNode && document.view.isMade(next) ? next : kNoNode;
}

void stepSelection(Document& document, TreeStep step) {
    selectNode(document, nodeAfter(document, step));
    if (isInMode(document.tab, PanelMode::Building)) document.tab = Tab::Tree;
}

void selectNode(Document& document, uint32_t node) {
    if (node >= document.tree().nodes.size() || node < document.index().root || !document.view.isMade(node)) return;
    document.view.selection.node = node;
    document.view.selection.fragment = kNoNode;
    document.view.selection.marked = nullptr;
    reveal(document.view);
}

void flyToSelection(const WorkspaceState& state, Document& document) {
    const Selection& selection = document.view.selection;
    BSPWALK_ASSERT(selection.any());
    const Tree& tree = document.tree();
    Box box;
    const auto takeIn = [&](const Fragment& fragment) {
        const Moved* with = movedWith(*tree.scene, document.view.displayed.pose(), fragment.face);
        for (const Vec3& corner : tree.cornersOf(fragment)) {
            box.add(with != nullptr ? moved(with->toPose, corner) : corner);
        }
    };
    if (selection.marked) {
        for (const uint32_t fragment : *selection.marked) takeIn(tree.fragments[fragment]);
    } else if (selection.fragment != kNoNode) {
        takeIn(tree.fragments[selection.fragment]);
    } else {
        const WalkNode& node = document.view.displayed.model()->nodes[selection.node];
        box = {node.low, node.high};
    }
    if (box.empty()) return;
    if (box.meets(tree.scene->building)) box = box.clippedTo(tree.scene->building);
    box = withRoomAround(box, *tree.scene);
    const Camera& camera = document.camera;
    glideTo(document,
            {frameBox(box, -camera.ahead(), camera, layoutOf(state).view.aspect()), document.cutaway.section});
}

void apply(WorkspaceState& /*state*/, Document& document, const SelectNode& action) {
    selectNode(document, action.node);
}

void apply(WorkspaceState& /*state*/, Document& document, const OpenNode& action) {
    document.view.openNodes.erase(action.node);
    if (action.open) document.view.openNodes.insert(action.node);
}

void apply(WorkspaceState& /*state*/, Document& document, const SetChartRange& action) {
    document.view.chartRange = action.range;
}

Vec2 chartRangeAbout(double anchor, double share, double width) {
    const double start = std::clamp(anchor - share * width, 0.0, 1 - width);
    return {start, start + width};
}

}  // namespace bspwalk
