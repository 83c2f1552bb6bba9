#include "ui/selection.h"

#include "bsp/cells.h"
#include "ui/actions.h"

namespace bspwalk {

std::optional<Hit> hitUnder(const App& app, const Vec2& pointer) {
    return app.pane().displayed().pick(rayUnder(app, pointer));
}

Ray rayUnder(const App& app, const Vec2& pointer) {
    const Area& area = app.secondView && app.secondView->contains(pointer) ? *app.secondView : app.view;
    return app.navigator.camera.rayAt(area.toPicture(pointer));
}

void pick(App& app, const Vec2& pointer) {
    const std::optional<Hit> hit = hitUnder(app, pointer);
    app.inspection.selection = hit ? Selection{hit->node, hit->fragment} : Selection{};
    if (hit && app.tab != Tab::Tools) app.tab = Tab::Tree;
}

void selectNode(App& app, uint32_t node) {
    app.inspection.selection.node = node;
    app.inspection.selection.fragment = kNoNode;
}

void stepSelection(App& app, TreeStep step) {
    const uint32_t node = app.inspection.selection.node;
    uint32_t next = 0;
    if (node != kNoNode) {
        next = step == TreeStep::Parent
                   ? app.pane().displayed().index().parents[node]
                   : app.pane().tree().nodes[node].child(step == TreeStep::Front ? Side::Front : Side::Back);
    }
    if (next != kNoNode) selectNode(app, next);
    app.tab = Tab::Tree;
}

void flyToSelection(App& app) {
    const Selection& selection = app.inspection.selection;
    if (selection.node == kNoNode) return;
    const Tree& tree = app.pane().tree();
    const WalkNode& node = app.pane().displayed().model()->nodes[selection.node];
    Box box{node.low, node.high};
    if (selection.fragment != kNoNode) box = boxAround(tree.cornersOf(tree.fragments[selection.fragment]));
    if (box.meets(tree.scene->building)) box = box.clippedTo(tree.scene->building);
    const Camera& camera = app.navigator.camera;
    box = box.grown(0.15 * box.diagonal() + 100 * tree.scene->tolerance);
    glideTo(app, {frameBox(box, -camera.ahead(), camera, app.view.aspect()), app.cutaway.section});
}

}  // namespace bspwalk
