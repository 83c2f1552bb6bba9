#include "ui/panels/icicle_chart.h"

#include <fmt/core.h>

#include <algorithm>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/widgets/charts.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

void followPointerOnChart(Vec2& range, float left, float width, size_t nodes) {
    const ImGuiIO& io = ImGui::GetIO();
    const double share = (io.MousePos.x - left) / width;
    const double span = range.y - range.x;
    if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
        range =
            chartRangeAbout(range.x + share * span, share,
                            std::clamp(span * std::pow(0.7, io.MouseWheel), std::min(1.0, 6.0 / double(nodes)), 1.0));
    } else if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        range = chartRangeAbout(range.x - io.MouseDelta.x / width * span, 0, span);
    }
    if (ImGui::IsItemClicked(ImGuiMouseButton_Right)) range = {0, 1};
}

// The chart starts a little above the deepest node that fills it.
uint32_t topNode(const Tree& tree, const TreeIndex& index, const Vec2& nodes) {
    uint32_t top = index.root;
    for (uint32_t last = kNoNode; top != last;) {
        last = top;
        for (const uint32_t child : {tree.nodes[last].front, tree.nodes[last].back}) {
            if (child != kNoNode && child <= std::max<double>(nodes.x, index.root) &&
                index.subtreeEnds[child] >= nodes.y) {
                top = child;
            }
        }
    }
    for (int i = 0; i < 2 && top != index.root; ++i) top = index.parents[top];
    return top;
}

// The nodes from `top` down whose bars are about a pixel wide or more, shallowest first.
std::vector<uint32_t> barsInView(const Tree& tree, const TreeIndex& index, uint32_t top, const Vec2& nodes,
                                 float width) {
    constexpr uint32_t kMaxRows = 40;
    std::vector<uint32_t> bars{top};
    for (size_t i = 0; i < bars.size() && index.depths[bars[i]] + 1 < index.depths[top] + kMaxRows; ++i) {
        for (const uint32_t child : {tree.nodes[bars[i]].front, tree.nodes[bars[i]].back}) {
            if (child == kNoNode) continue;
            const double seen = std::min<double>(index.subtreeEnds[child], nodes.y) - std::max<double>(child, nodes.x);
            if (width * seen >= 0.75 * (nodes.y - nodes.x)) bars.push_back(child);
        }
    }
    return bars;
}

}  // namespace

void drawIcicleChart(const Panel& panel, const Document& document, const IcicleMarks& marks, float height) {
    const Tree& tree = document.tree();
    const TreeIndex& index = document.index();
    const uint32_t selected = document.view.selection.node;
    Vec2 range = document.view.chartRange;
    // A window of its own keeps the wheel from scrolling the panel.
    ImGui::BeginChild("icicle", {0, height}, 0, ImGuiWindowFlags_NoScrollbar);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = std::max(1.0F, ImGui::GetContentRegionAvail().x);
    const bool released = ImGui::InvisibleButton("chart", {width, height});
    ui::nameItem("The chart");
    const bool clicked = released && ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 16;
    followPointerOnChart(range, corner.x, width, tree.nodes.size());

    const Vec2 shown = range * double(tree.nodes.size());
    const uint32_t top = topNode(tree, index, shown);
    const std::vector<uint32_t> bars = barsInView(tree, index, top, shown, width);
    const uint32_t rows = std::max(8U, index.depths[bars.back()] - index.depths[top] + 1);
    const float rowHeight = height / float(rows);
    const auto xOf = [&](uint32_t node) {
        return corner.x + width * float(std::clamp((node - shown.x) / (shown.y - shown.x), -0.01, 1.01));
    };
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(corner, {corner.x + width, corner.y + height}, IM_COL32(22, 25, 31, 255));
    uint32_t hovered = kNoNode;
    for (const uint32_t at : bars) {
        const uint32_t row = index.depths[at] - index.depths[top];
        const ImVec2 low(xOf(at), corner.y + float(row) * rowHeight);
        const ImVec2 high(xOf(index.subtreeEnds[at]), low.y + rowHeight);
        const Node& node = tree.nodes[at];
        glm::vec3 colour = glm::vec3(0.38F, 0.44F, 0.52F) + float(node.facesSplit > 0) * glm::vec3(0.17F);
        if (selected != kNoNode && index.isWithin(at, selected)) {
            const bool behind = at >= tree.nodes[selected].back;
            colour = at == selected ? kPurple : (behind ? kBackColour : kFrontColour);
        }
        const ImVec2 inner(high.x - low.x > 3 ? high.x - 1 : high.x, high.y - 1);
        list.AddRectFilled(low, inner, ui::colourOf(colour));
        if (index.depths[at] < marks.cameraPath.size() && marks.cameraPath[index.depths[at]] == at) {
            list.AddRectFilled({low.x, inner.y - std::max(2.0F, 0.3F * rowHeight)}, inner, ui::colourOf(kYellow));
        }
        if (ImGui::IsItemHovered() && ImGui::IsMouseHoveringRect(low, high)) {
            hovered = at;
            list.AddRect(low, inner, IM_COL32_WHITE);
        }
    }
    for (const auto& [node, strength] : marks.flashes) {
        const float y =
            corner.y + float(std::clamp(int(index.depths[node] - index.depths[top]), 0, int(rows) - 1)) * rowHeight;
        list.AddRectFilled({xOf(node) - 2, y}, {xOf(index.subtreeEnds[node]) + 2, y + rowHeight},
                           ui::colourOf(kChangedColour, strength));
    }
    std::string about;
    if (hovered != kNoNode) {
        about = fmt::format("Level {}: {}\n{} nodes from here down; splits {}\n\n", index.depths[hovered],
                            describe(tree.nodes[hovered].kind).name, withCommas(index.subtreeEnds[hovered] - hovered),
                            tree.nodes[hovered].facesSplit);
    }
    ui::tip(about +
            "Click to select, wheel to zoom, drag to pan, right-click for the whole tree. Lighter bars split faces.");
    ImGui::EndChild();
    ui::note(range.y - range.x < 0.999 ? "Zoomed in. Right-click for all." : "The whole tree. The wheel zooms.");
    if (range != document.view.chartRange) panel.queue(SetChartRange{range});
    if (clicked && hovered != kNoNode) panel.queue(SelectNode{hovered});
}

}  // namespace bspwalk
