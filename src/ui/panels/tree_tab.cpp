// The tree as a chart and as an outline, and what is selected in it.
#include <fmt/core.h>

#include <algorithm>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panel.h"
#include "ui/panels/icicle_chart.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"
#include "workspace/view/measuring.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

std::vector<uint32_t> pathToPoint(const Tree& tree, uint32_t root, const Vec3& point) {
    std::vector<uint32_t> path;
    for (uint32_t at = root; at != kNoNode;
         at = tree.nodes[at].child(tree.nodes[at].plane.signedDistance(point) >= 0 ? Side::Front : Side::Back)) {
        path.push_back(at);
    }
    return path;
}

std::string planeText(const Scene& scene, const Plane& inScene) { return equationOf(scene.frame.toFile(inScene)); }

void drawNode(const Panel& panel, const Selection& selection, const Tree& tree, const TreeIndex& index) {
    const Node& node = tree.nodes[selection.node];
    ui::heading(fmt::format("Node {}, level {}: {}", index.numberOf(selection.node), index.depths[selection.node],
                            describe(node.kind).name));
    if (ui::button("Why this cut?", "Its rivals, and the algorithm's own numbers")) panel.queue(ShowTab{Tab::Why});
    if (!node.isTangle()) ui::figure("Plane", planeText(*tree.scene, node.plane), "In the file's coordinates.");
    const Polytope cell = cellOf(tree, overlayBox(*tree.scene), selection.node);
    const Vec3 size = cell.box().size();
    ui::figure("Cell",
               cell.empty()
                   ? "outside the building"
                   : fmt::format("{:.3g} × {:.3g} × {:.3g}, {} walls", size.x, size.y, size.z, cell.walls().size()),
               "The convex region that this node divides, within the building's box.");
    if (node.isTangle()) return ui::figure("Holds", withCommas(node.fragmentCount), describe(node.kind).reason);
    ui::figure("Holds, splits", fmt::format("{}, {}", withCommas(node.fragmentCount), withCommas(node.facesSplit)),
               "Fragments that lie in its plane, and pieces that it divided.");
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
    const Scene& scene = *tree.scene;
    const Fragment& fragment = tree.fragments[selection.fragment];
    const Surface& surface = scene.surfaceOf(fragment.face);
    const auto named = [](const std::string& name) { return name.empty() ? "unnamed" : name; };
    ui::heading(
        fmt::format("Fragment {}, in node {}", selection.fragment - index.root, index.numberOf(selection.node)));
    ui::figure("Object", named(scene.mesh->objects[surface.object]), "As the file names it.");
    ui::figure("Material", named(scene.materialOf(fragment.face).name), "As the file names it.");
    ui::swatch(kPickedColour, lengthsOf(panel.state).area(area(tree.cornersOf(fragment))), true);
    ui::swatch(kYellow, fmt::format("{} more of its face", index.fragmentsOfFace[fragment.face] - 1), false);
    const std::vector<uint32_t> cuts = cutsThatSplit(tree, selection.fragment);
    ui::swatch(kBlue, cuts.empty() ? "No cut split it" : "Cuts that split it:", true);
    constexpr size_t kMaxListed = 12;
    for (const uint32_t cut : std::span(cuts).first(std::min(cuts.size(), kMaxListed))) {
        ImGui::SameLine();
        if (ImGui::GetContentRegionAvail().x < ui::em(4.5F)) ImGui::NewLine();
        if (ImGui::SmallButton(fmt::format("level {}", index.depths[cut]).c_str())) panel.queue(SelectNode{cut});
        ui::tip(fmt::format("{}, {}. Click to select it.", describe(tree.nodes[cut].kind).name,
                            planeText(scene, tree.nodes[cut].plane)));
    }
    panel.row({{Command::SelectItsNode}, {Command::HidePicked}});
}

bool hasMadeChild(const Document& document, uint32_t node) {
    const auto isMade = [&](uint32_t child) { return child != kNoNode && document.view.isMade(child); };
    return isMade(document.tree().nodes[node].front) || isMade(document.tree().nodes[node].back);
}

// Returns text such as " + 12 grafted", which counts all the grafted nodes below a node.
std::string graftedBelow(const Document& document, uint32_t node) {
    const DynamicNodes* dynamicNodes = document.view.displayed.dynamicNodes().get();
    size_t nodes = 0;
    for (size_t i = 0; dynamicNodes != nullptr && i < dynamicNodes->sizes.size(); ++i) {
        if (document.index().isWithin(dynamicNodes->sizes[i].first.first, node)) nodes += dynamicNodes->sizes[i].second;
    }
    return nodes == 0 ? "" : fmt::format(" + {} grafted", withCommas(nodes));
}

// Only open nodes are listed, and only the rows in view are drawn.
void drawOutline(const Panel& panel, const Document& document, std::span<const uint32_t> cameraPath) {
    const Tree& tree = document.tree();
    const TreeIndex& index = document.index();
    const std::set<uint32_t>& open = document.view.openNodes;
    const uint32_t selected = document.view.selection.node;
    const bool reveal = std::exchange(panel.memory.scrolledTo, selected) != selected && selected != kNoNode;
    uint32_t top = selected == kNoNode ? index.root : selected;
    for (int i = 0; i < kLevelsListedAbove && top != index.root; ++i) top = index.parents[top];
    std::vector<uint32_t> rows;
    for (uint32_t at = top; at < index.subtreeEnds[top]; at = open.contains(at) ? at + 1 : index.subtreeEnds[at]) {
        if (document.view.isMade(at)) rows.push_back(at);
    }

    ImGui::BeginChild("outline", {0, std::max(ui::em(6), ImGui::GetContentRegionAvail().y)}, true,
                      ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
    const float rowHeight = ImGui::GetTextLineHeightWithSpacing();
    if (reveal) {
        ImGui::SetScrollY(rowHeight * float(std::ranges::lower_bound(rows, selected) - rows.begin()) -
                          ImGui::GetWindowHeight() / 3);
    }
    ImGuiListClipper clipper;
    for (clipper.Begin(int(rows.size()), rowHeight); clipper.Step();) {
        for (const uint32_t at :
             std::span(rows).subspan(clipper.DisplayStart, clipper.DisplayEnd - clipper.DisplayStart)) {
            const uint32_t depth = index.depths[at];
            const bool holdsCamera = depth < cameraPath.size() && cameraPath[depth] == at;
            ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui::em(0.55F) * float(depth - index.depths[top]));
            ImGui::PushID(int(at));
            ImGui::PushStyleColor(ImGuiCol_Text,
                                  holdsCamera ? ui::colourOf(kYellow) : ImGui::GetColorU32(ImGuiCol_Text));
            ImGui::SetNextItemOpen(open.contains(at));
            const bool isOpen = ImGui::TreeNodeEx(
                "node",
                ImGuiTreeNodeFlags_OpenOnArrow | ImGuiTreeNodeFlags_NoTreePushOnOpen |
                    ImGuiTreeNodeFlags_SpanAvailWidth | (at == selected ? ImGuiTreeNodeFlags_Selected : 0) |
                    (!hasMadeChild(document, at) ? ImGuiTreeNodeFlags_Leaf : 0),
                "%s %s%s",
                at == index.root ? "Root:" : (tree.nodes[index.parents[at]].front == at ? "Front:" : "Back:"),
                describe(tree.nodes[at].kind).name,
                document.view.cutsMade
                    ? ""
                    : fmt::format(", {} in all{}", withCommas(index.subtreeEnds[at] - at), graftedBelow(document, at))
                          .c_str());
            ImGui::PopStyleColor();
            ui::tip(fmt::format("Level {}, {}.", depth, planeText(*tree.scene, tree.nodes[at].plane)));
            if (ImGui::IsItemToggledOpen()) {
                panel.queue(OpenNode{at, isOpen});
            } else if (ImGui::IsItemClicked()) {
                panel.queue(SelectNode{at});
            }
            ImGui::PopID();
        }
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

}  // namespace

void drawSelectionSteps(const Panel& panel, const Selection& selection) {
    const bool hasNode = selection.node != kNoNode;
    panel.button(Command::SelectParent, hasNode ? nullptr : "Root");
    for (const Command command : {Command::SelectFront, Command::SelectBack, Command::FlyToSelection}) {
        ImGui::SameLine(0, ui::em(0.25F));
        ImGui::BeginDisabled(!hasNode);
        panel.button(command);
        ImGui::EndDisabled();
    }
    ImGui::SameLine(0, ui::em(0.25F));
    panel.toggle(Command::ToggleIsolation);
}

void drawTreeTab(const Panel& panel, const Document& document) {
    const Selection& selection = document.view.selection;
    const std::vector<uint32_t> cameraPath = pathToPoint(document.tree(), document.index().root, document.camera.eye);
    panel.toggle(Command::ToggleDiagram);
    // The chart and the counts would tell of cuts that a replay has yet to make.
    if (const std::optional<uint32_t>& made = document.view.cutsMade) {
        ui::note(fmt::format("The tree after {} cut{}.", withCommas(*made), *made == 1 ? "" : "s"));
        drawSelectionSteps(panel, selection);
        return drawOutline(panel, document, cameraPath);
    }
    drawIcicleChart(panel, document, {cameraPath}, ui::em(7.5F));
    ui::swatch(kYellow, fmt::format("Path to the camera's cell: {} deep", cameraPath.size()), true);
    if (const auto& dynamicNodes = document.view.displayed.dynamicNodes()) drawGraftCounts(*dynamicNodes);
    drawSelectionSteps(panel, selection);
    if (selection.fragment != kNoNode) {
        drawPicked(panel, selection, document.tree(), document.index());
    } else if (selection.node != kNoNode) {
        drawNode(panel, selection, document.tree(), document.index());
    } else if (selection.marked) {
        drawMarkedFragments(panel, document);
    } else {
        ui::note("Click a face in the view, or a node here. Esc lets go.");
    }
    drawOutline(panel, document, cameraPath);
}

}  // namespace bspwalk
