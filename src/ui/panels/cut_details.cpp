// What is known of the selected node, fragment or set of fragments.

#include <fmt/core.h>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

std::string planeText(const Scene& scene, const Plane& inScene) { return equationOf(scene.frame.toFile(inScene)); }

void drawNode(const Selection& selection, const Tree& tree, const TreeIndex& index) {
    const Node& node = tree.nodes[selection.node];
    if (!node.isTangle()) ui::figure("Plane", planeText(*tree.scene, node.plane), "In the file's coordinates.");
    const Polytope cell = cellOf(tree, overlayBox(*tree.scene), selection.node);
    const Vec3 size = cell.box().size();
    ui::figure("Cell",
               cell.empty()
                   ? "outside the building"
                   : fmt::format("{:.3g} × {:.3g} × {:.3g}, {} sides", size.x, size.y, size.z, cell.walls().size()),
               "The convex region that this node divides, within the building's box.");
    if (node.isTangle()) return ui::figure("Holds", withCommas(node.fragmentCount), describe(node.kind).reason);
    ui::figure("Fragments in its plane", withCommas(node.fragmentCount), "They are stored in this node.");
    ui::figure("Pieces that it split", withCommas(node.facesSplit), "Each became one in front and one behind.");
    for (const Side side : {Side::Front, Side::Back}) {
        const uint32_t child = node.child(side);
        const auto [first, end] = child == kNoNode ? std::pair(0U, 0U) : fragmentsWithin(tree, index, child);
        ui::swatch(side == Side::Front ? kFrontColour : kBackColour,
                   fmt::format("{} {}", withCommas(end - first), side == Side::Front ? "in front" : "behind"),
                   side == Side::Front);
        ui::tip("Fragments on this side.");
    }
}

void drawPicked(const Panel& panel, const Selection& selection, const Tree& tree, const TreeIndex& index) {
    constexpr size_t kMaxListed = 12;
    const Scene& scene = *tree.scene;
    const Fragment& fragment = tree.fragments[selection.fragment];
    const auto named = [](const std::string& name) { return name.empty() ? "unnamed" : name; };
    ui::figure("Object", named(scene.mesh->objects[scene.surfaceOf(fragment.face).object]), "As the file names it.");
    ui::figure("Material", named(scene.materialOf(fragment.face).name), "As the file names it.");
    ui::swatch(kPickedColour, lengthsOf(panel.state).area(area(tree.cornersOf(fragment))), true);
    ui::swatch(kYellow, fmt::format("{} more of its face", index.fragmentsOfFace[fragment.face] - 1), false);
    const std::vector<uint32_t> cuts = cutsThatSplit(tree, selection.fragment);
    ui::swatch(kBlue, cuts.empty() ? "No cut split it" : "Cuts that split it:", true);
    for (const uint32_t& cut : std::span(cuts).first(std::min(cuts.size(), kMaxListed))) {
        const std::string label = fmt::format("level {}", index.depths[cut]);
        if (&cut != cuts.data()) ui::sameLineIfRoom(ui::widthOf(label) + ui::em(1.3F));
        if (ui::button(label.c_str(), fmt::format("{}, {}. Click to select it.", describe(tree.nodes[cut].kind).name,
                                                  planeText(scene, tree.nodes[cut].plane)))) {
            panel.queue(SelectNode{cut});
        }
    }
}

}  // namespace

std::string titleOfCut(const Document& document) {
    const Selection& selection = document.view.selection;
    const TreeIndex& index = document.index();
    if (selection.marked) return fmt::format("{} fragments", withCommas(selection.marked->size()));
    if (selection.fragment != kNoNode) {
        return fmt::format("Fragment {}, in node {}", selection.fragment - index.root, index.numberOf(selection.node));
    }
    return fmt::format("Node {}, level {}: {}", index.numberOf(selection.node), index.depths[selection.node],
                       describe(document.tree().nodes[selection.node].kind).name);
}

void drawCutDetails(const Panel& panel, const Document& document) {
    const Selection& selection = document.view.selection;
    if (selection.marked) {
        panel.row({{Command::FlyToSelection, "Fly to"}, {Command::ToggleIsolation}});
        return ui::note(document.view.markedName);
    }
    if (selection.fragment != kNoNode) {
        panel.row({{Command::FlyToSelection, "Fly to"},
                   {Command::SelectItsNode, "Its node"},
                   {Command::ExplainSelection, "Why?"},
                   {Command::HidePicked}});
        return drawPicked(panel, selection, document.tree(), document.index());
    }
    panel.row({{Command::SelectParent, "Parent"},
               {Command::SelectFront, "Front"},
               {Command::SelectBack, "Behind"},
               {Command::FlyToSelection, "Fly to"}});
    if (document.tab == Tab::Why) return drawExplanation(panel, document);
    panel.row({{Command::ExplainSelection}, {Command::ToggleIsolation}});
    drawNode(selection, document.tree(), document.index());
}

}  // namespace bspwalk
