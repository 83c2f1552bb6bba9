#include <fmt/core.h>

#include "system/text.h"
#include "ui/frame/frame.h"
#include "ui/widgets/bars.h"
#include "ui/widgets/theme.h"
#include "workspace/plan/posing.h"
#include "workspace/view/hints.h"

namespace bspwalk {
namespace {

std::string figuresOfTree(const WorkspaceState& state) {
    const std::optional<PlanDocument>& plan = state.plan;
    const Statistics& tree = !plan ? state.shown()->view.built.statistics
                                   : (showsLive(state, *plan) ? plan->live.statistics() : plan->pose.statistics);
    const ModelDocument* model = state.shownModel();
    const Statistics& earlier = model != nullptr && model->earlier ? model->earlier->statistics : tree;
    return fmt::format("{} nodes{}, {} fragments{}, height {}{}{}", withCommas(tree.nodes),
                       ui::changeText(earlier.nodes, tree.nodes), withCommas(tree.fragments),
                       ui::changeText(earlier.fragments, tree.fragments), tree.height,
                       ui::changeText(earlier.height, tree.height),
                       tree.tangles() > 0 ? fmt::format(", {} tangles", withCommas(tree.tangles())) : "");
}

}  // namespace

void drawStatusLine(const Panel& panel) {
    if (!panel.layout.statusLine) return;
    const Area& bar = *panel.layout.statusLine;
    const float margin = ui::em(0.6F);
    ui::beginFixed("status line", bar, kBarColour, {margin, float(bar.size.y - ui::em(1)) / 2});
    const std::string figures =
        panel.state.shown() != nullptr && bar.size.x > ui::em(44) ? figuresOfTree(panel.state) : "";
    const float right = float(bar.size.x) - margin - ui::widthOf(figures);
    float left = margin;
    for (const auto& [input, action] : mouseHints(panel.state)) {
        const float width = ui::widthOf(input) + ui::em(0.35F) + ui::widthOf(action);
        if (left + width > right - ui::em(1)) break;
        if (left > margin) ImGui::SameLine(left);
        ImGui::BeginGroup();
        ImGui::TextUnformatted(input.c_str());
        ImGui::SameLine(0, ui::em(0.35F));
        ImGui::TextDisabled("%s", action.c_str());
        ImGui::EndGroup();
        ui::nameItem(fmt::format("{}: {}", input, action));
        left += width + ui::em(1.1F);
    }
    if (left > margin) ImGui::SameLine();
    ImGui::SetCursorPosX(right);
    ui::line(figures);
    if (panel.state.shownModel() != nullptr) {
        ui::tip("Click for all of the tree's statistics");
        if (ImGui::IsItemClicked()) panel.queue(ShowTab{Tab::Overview});
    }
    ImGui::End();
}

}  // namespace bspwalk
