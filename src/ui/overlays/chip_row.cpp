#include "ui/overlays/overlays.h"
#include "ui/widgets/bars.h"
#include "workspace/view/chips.h"

namespace bspwalk {
namespace {

// Each is a window of its own, so that the view still takes the pointer between them.
void beginChip(const std::string& id, const Area& area, ImGuiCol colour) {
    ui::beginFixed(id.c_str(), area, ImGui::GetColorU32(colour), {}, 0, ui::em(0.35F));
}

}  // namespace

// Those that do not fit in a few rows are only counted, by the button that clears them all.
void drawChips(const Panel& panel, const Area& room) {
    const std::vector<Chip> chips = chipsOf(panel.state);
    const double gap = ui::em(0.3F);
    const float height = ImGui::GetFrameHeight() + (panel.state.screen.isForTouch ? 0 : ui::em(0.125F));
    const Vec2 start = room.corner + double{ui::em(0.5F)};
    const double right = room.corner.x + room.size.x - gap;
    const double lastRow = start.y + std::max(0.0, 0.3 * room.size.y - height);
    Vec2 at = start;
    const auto take = [&](double width) {
        if (at.x > start.x && at.x + width > right) at = {start.x, at.y + height + gap};
        return Area{glm::round(std::exchange(at, at + Vec2(width + gap, 0))), {width, height}};
    };
    size_t drawn = 0;
    for (const Chip& chip : chips) {
        const std::string label = ui::cutShort(chip.label, float(right - start.x) - height - ui::em(1));
        const double width = std::ceil(ImGui::CalcTextSize(label.c_str()).x + ui::em(0.6F));
        if (drawn > 0 && at.x + width + height > right && at.y + height + gap > lastRow) break;
        const Area area = take(width + height);
        beginChip("chip " + std::to_string(chip.kind), area, ImGuiCol_Header);
        if (ImGui::InvisibleButton("label", {float(width), height}) && !panel.state.isPresenting) {
            panel.queue(ShowTab{chip.tab});
        }
        ui::nameItem(chip.label);
        if (!panel.state.isPresenting && hasTab(panel.state, chip.tab)) ui::tip("Click for its controls");
        ImGui::GetWindowDrawList()->AddText(
            ui::point(glm::round(area.corner + Vec2(ui::em(0.55F), (height - ui::em(1)) / 2))),
            ImGui::GetColorU32(ImGuiCol_Text), label.c_str());
        if (ui::toolButton({"Clear " + chip.label, Icon::Close, "", "Take this off"},
                           {area.corner + Vec2(width, 0), Vec2(height)})) {
            panel.queue(ClearChip{chip.kind});
        }
        ImGui::End();
        ++drawn;
    }
    if (chips.size() < 2) return;
    const ui::ToolButton all{"Clear all", std::nullopt,
                             drawn < chips.size() ? "Clear all " + std::to_string(chips.size()) : "Clear all",
                             panel.tooltipOf(Command::ResetPicture)};
    const Area area = take(all.width(height));
    beginChip("all chips", area, ImGuiCol_WindowBg);
    if (ui::toolButton(all, area)) panel.queue(Command::ResetPicture);
    ImGui::End();
}

}  // namespace bspwalk
