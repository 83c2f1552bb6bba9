// The tree as a chart and as an outline.
#include <fmt/core.h>

#include <algorithm>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/icicle_chart.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"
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
    const float rowHeight = ui::rowHeight() + 1;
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
                    ImGuiTreeNodeFlags_SpanAvailWidth |
                    (panel.state.screen.isForTouch ? ImGuiTreeNodeFlags_FramePadding : 0) |
                    (at == selected ? ImGuiTreeNodeFlags_Selected : 0) |
                    (!hasMadeChild(document, at) ? ImGuiTreeNodeFlags_Leaf : 0),
                "%s %s%s",
                at == index.root ? "Root:" : (tree.nodes[index.parents[at]].front == at ? "Front:" : "Back:"),
                describe(tree.nodes[at].kind).name,
                document.view.cutsMade
                    ? ""
                    : fmt::format(", {} in all{}", withCommas(index.subtreeEnds[at] - at), graftedBelow(document, at))
                          .c_str());
            ImGui::PopStyleColor();
            ui::tip(fmt::format("Level {}, {}.", depth, equationOf(tree.scene->frame.toFile(tree.nodes[at].plane))));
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

void drawTreeTab(const Panel& panel, const Document& document) {
    const std::vector<uint32_t> cameraPath = pathToPoint(document.tree(), document.index().root, document.camera.eye);
    panel.row(
        {{Command::ToggleDiagram, "Diagram"},
         {Command::SelectParent, document.view.selection.node == kNoNode ? "Select the root" : "Select the parent"}});
    // The chart and the counts would tell of cuts that a replay has yet to make.
    if (const std::optional<uint32_t>& made = document.view.cutsMade) {
        ui::note(fmt::format("The tree after {} cut{}.", withCommas(*made), *made == 1 ? "" : "s"));
        return drawOutline(panel, document, cameraPath);
    }
    drawIcicleChart(panel, document, {cameraPath}, ui::em(5));
    ui::swatch(kYellow, fmt::format("Path to the camera's cell: {} deep", cameraPath.size()), true);
    if (const auto& dynamicNodes = document.view.displayed.dynamicNodes()) drawGraftCounts(*dynamicNodes);
    drawOutline(panel, document, cameraPath);
}

}  // namespace bspwalk
