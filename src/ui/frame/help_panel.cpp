#include "ui/panel.h"
#include "ui/widgets/theme.h"
#include "workspace/commands/commands.h"

namespace bspwalk {

// In two columns if there is room, and otherwise in one that scrolls.
void drawHelp(const Panel& panel) {
    if (!panel.state.helpShown) return;
    const Area& views = panel.layout.views;
    const std::vector<HelpLine> lines = helpLines(panel.state.keys);
    const float keysWidth = ui::em(8.8F);
    const float columnWidth = keysWidth + ui::em(19.5F);
    const size_t columns = views.size.x > 2 * columnWidth + ui::em(2) ? 2 : 1;
    const size_t rows = (lines.size() + columns - 1) / columns;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float width = std::min(float(columns) * columnWidth + ui::em(1.5F), screen.x);
    ImGui::SetNextWindowPos({std::min(float(views.centre().x), screen.x - width / 2), screen.y / 2}, ImGuiCond_Always,
                            {0.5F, 0.5F});
    ImGui::SetNextWindowSize({width, 0});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y});
    bool open = true;
    ImGui::Begin("Keys", &open, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoCollapse | ImGuiWindowFlags_NoMove);
    for (size_t row = 0; row < rows; ++row) {
        for (size_t line = row, column = 0; line < lines.size(); line += rows, ++column) {
            const float left = ImGui::GetStyle().WindowPadding.x + float(column) * columnWidth;
            if (column > 0) ImGui::SameLine(left);
            ui::text(lines[line].input, kAccent);
            ui::nameItem(lines[line].input + ": " + lines[line].action);
            ImGui::SameLine(left + keysWidth);
            ui::text(lines[line].action);
        }
    }
    ImGui::End();
    if (!open) panel.queue(Command::ToggleHelp);
}

}  // namespace bspwalk
