// The tree as a chart and as an outline, and what is selected in it.
#include <fmt/core.h>

#include <algorithm>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "io/system/text.h"
#include "paint/palette.h"
#include "ui/hiding.h"
#include "ui/panels/panels.h"
#include "ui/selection.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/icicle_chart.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

std::vector<uint32_t> pathToPoint(const Tree& tree, const Vec3& point) {
    std::vector<uint32_t> path;
    for (uint32_t at = 0; at != kNoNode;
         at = tree.nodes[at].child(tree.nodes[at].plane.signedDistance(point) >= 0 ? Side::Front : Side::Back)) {
        path.push_back(at);
    }
    return path;
}

std::string planeText(const Scene& scene, const Plane& inScene) {
    const Plane plane = scene.frame.toFile(inScene);
    if (const int axis = plane.axis(); axis >= 0) {
        return fmt::format("{} = {:.6g}", "xyz"[axis], plane.coordinate() + 0.0);
    }
    return fmt::format("{:.2f}x {:+.2f}y {:+.2f}z = {:.5g}", plane.normal.x, plane.normal.y, plane.normal.z,
                       plane.offset);
}

void drawNode(App& app, const Tree& tree, const TreeIndex& index) {
    Selection& selection = app.inspection.selection;
    const Node& node = tree.nodes[selection.node];
    ui::heading(
        fmt::format("Node {}, level {}: {}", selection.node, index.depths[selection.node], describe(node.kind).name));
    ui::note(describe(node.kind).reason);
    ui::figure("Plane", planeText(*tree.scene, node.plane), "In the file's coordinates.");
    const Polytope cell = cellOf(tree, overlayBox(*tree.scene), selection.node);
    const Vec3 size = cell.box().size();
    ui::figure("Cell",
               cell.empty()
                   ? "outside the building"
                   : fmt::format("{:.3g} × {:.3g} × {:.3g}, {} walls", size.x, size.y, size.z, cell.walls().size()),
               "The convex region that this node divides, within the building's box.");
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

void drawPicked(App& app, const Tree& tree, const TreeIndex& index) {
    const Selection selection = app.inspection.selection;
    const Scene& scene = *tree.scene;
    const Fragment& fragment = tree.fragments[selection.fragment];
    const Surface& surface = scene.surfaceOf(fragment.face);
    const auto named = [](const std::string& name) { return name.empty() ? "unnamed" : name; };
    ui::heading(fmt::format("Fragment {}, in node {}", selection.fragment, selection.node));
    ui::figure("Object", named(scene.mesh->objects[surface.object]), "As the file names it.");
    ui::figure("Material", named(scene.materialOf(fragment.face).name), "As the file names it.");
    ui::swatch(kPickedColour, fmt::format("area {:.3g}", area(tree.cornersOf(fragment))), true);
    ui::swatch(kYellow, fmt::format("{} more of its face", index.fragmentsOfFace[fragment.face] - 1), false);
    const std::vector<uint32_t> cuts = cutsThatSplit(tree, selection.fragment);
    ui::swatch(kBlue, cuts.empty() ? "No cut split it" : "Cuts that split it:", true);
    constexpr size_t kMostListed = 12;
    for (const uint32_t cut : std::span(cuts).first(std::min(cuts.size(), kMostListed))) {
        ImGui::SameLine();
        if (ImGui::GetContentRegionAvail().x < ui::em(4.5F)) ImGui::NewLine();
        if (ImGui::SmallButton(fmt::format("level {}", index.depths[cut]).c_str())) selectNode(app, cut);
        ui::tip(fmt::format("{}, {}. Click to select it.", describe(tree.nodes[cut].kind).name,
                            planeText(scene, tree.nodes[cut].plane)));
    }
    if (ui::button("Its node", "Select the node that holds this fragment")) selectNode(app, selection.node);
    ImGui::SameLine();
    if (ui::button("Hide its object", "Hide it (H); the Tools tab brings it back")) hidePickedObject(app);
}

void drawSteps(App& app, const Tree& tree) {
    const uint32_t node = app.inspection.selection.node;
    const auto step = [&](const char* label, const char* help, TreeStep way, bool possible) {
        if (ui::button(label, help, possible)) stepSelection(app, way);
        ImGui::SameLine(0, ui::em(0.25F));
    };
    step(node == kNoNode ? "Root" : "Parent", "Go up the tree (P)", TreeStep::Parent, node != 0);
    step("Front", "Go to the front child (,)", TreeStep::Front, node != kNoNode && tree.nodes[node].front != kNoNode);
    step("Back", "Go to the back child (.)", TreeStep::Back, node != kNoNode && tree.nodes[node].back != kNoNode);
    if (ui::button("Fly to", "Bring what is selected into view (Z)", node != kNoNode)) flyToSelection(app);
    ImGui::SameLine(0, ui::em(0.25F));
    ui::toggle("Isolate", app.inspection.selection.isolated, "Hide all but the selected node's subtree (I)");
}

// Only open nodes are listed, and only the rows in view are drawn. A deep tree is listed from a few levels above
// the selection, so that it fits the panel.
void drawOutline(App& app, const Tree& tree, const TreeIndex& index, std::span<const uint32_t> cameraPath,
                 bool reveal) {
    constexpr int kLevelsAbove = 6;
    std::set<uint32_t>& open = app.inspector.openNodes;
    const uint32_t selected = app.inspection.selection.node;
    uint32_t top = selected == kNoNode ? 0 : selected;
    for (int i = 0; i < kLevelsAbove && top != 0; ++i) {
        top = index.parents[top];
        if (reveal) open.insert(top);
    }
    std::vector<uint32_t> rows;
    for (uint32_t at = top; at < index.subtreeEnds[top]; at = open.contains(at) ? at + 1 : index.subtreeEnds[at]) {
        rows.push_back(at);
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
                    (index.subtreeEnds[at] == at + 1 ? ImGuiTreeNodeFlags_Leaf : 0),
                "%s %s (%s)", at == 0 ? "Root:" : (tree.nodes[index.parents[at]].front == at ? "Front:" : "Back:"),
                describe(tree.nodes[at].kind).name, withCommas(index.subtreeEnds[at] - at).c_str());
            ImGui::PopStyleColor();
            ui::tip(fmt::format("Level {}, {}. The number counts the nodes from here down.", depth,
                                planeText(*tree.scene, tree.nodes[at].plane)));
            if (ImGui::IsItemToggledOpen() && isOpen) {
                open.insert(at);
            } else if (ImGui::IsItemToggledOpen()) {
                open.erase(at);
            } else if (ImGui::IsItemClicked()) {
                selectNode(app, at);
            }
            ImGui::PopID();
        }
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

}  // namespace

void drawTreeTab(App& app) {
    const Tree& tree = app.pane().tree();
    const TreeIndex& index = app.pane().displayed().index();
    const Selection& selection = app.inspection.selection;
    const std::vector<uint32_t> cameraPath = pathToPoint(tree, app.navigator.camera.eye);
    const bool reveal = selection.node != kNoNode && selection.node != app.inspector.revealedNode;
    app.inspector.revealedNode = selection.node;
    if (reveal) revealInIcicleChart(index, selection.node, app.inspector.icicleRange);

    const uint32_t clicked =
        drawIcicleChart(tree, index, {selection.node, cameraPath}, app.inspector.icicleRange, ui::em(8.5F));
    if (clicked != kNoNode) selectNode(app, clicked);
    ui::swatch(kYellow, fmt::format("Path to the camera's cell: {} deep", cameraPath.size()), true);
    drawSteps(app, tree);
    if (selection.fragment != kNoNode) {
        drawPicked(app, tree, index);
    } else if (selection.node != kNoNode) {
        drawNode(app, tree, index);
    } else {
        ui::note("Click a face in the view, or a node here. Esc lets go.");
    }
    drawOutline(app, tree, index, cameraPath, reveal);
}

}  // namespace bspwalk
