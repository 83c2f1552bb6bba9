#include <fmt/core.h>

#include "ui/frame/frame.h"
#include "ui/widgets/theme.h"
#include "workspace/view/hints.h"

namespace bspwalk {
namespace {

void drawHelpGroup(const HelpGroup& group) {
    ui::text(group.title, kAccent);
    ImGui::PushID(group.title.c_str());
    if (ImGui::BeginTable("lines", 2)) {
        ImGui::TableSetupColumn("input", ImGuiTableColumnFlags_WidthFixed, ui::em(5.6F));
        for (const auto& [input, action] : group.lines) {
            ImGui::TableNextColumn();
            ImGui::TextUnformatted(ui::fitted(input, ImGui::GetContentRegionAvail().x).c_str());
            ui::nameItem(fmt::format("{}: {}", input, action));
            ImGui::TableNextColumn();
            ui::note(action);
        }
        ImGui::EndTable();
    }
    ImGui::PopID();
    ImGui::Spacing();
}

}  // namespace

// In as many columns as there is room for, which scroll together if they must.
void drawHelp(const Panel& panel) {
    if (!panel.state.helpShown) return;
    const std::vector<HelpGroup> groups =
        panel.state.screen.isForTouch ? gestureGroups() : helpGroups(panel.state.keys);
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const int columns = panel.state.screen.isForTouch ? 1 : std::clamp(int(screen.x / ui::em(20)), 1, 3);
    const float width = std::min(float(columns) * ui::em(22), screen.x);
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({width, 0});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y});
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ImGui::GetColorU32(ImGuiCol_PopupBg));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::Begin("help", nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::AlignTextToFramePadding();
    ui::line(panel.state.screen.isForTouch ? "Gestures" : "Keys and the mouse");
    ImGui::SameLine(right - ImGui::GetFrameHeight());
    if (ui::iconButton(Icon::Close, "Close the help", "Close (Esc)")) panel.queue(Command::ToggleHelp);

    size_t rows = 0;
    for (const HelpGroup& group : groups) rows += group.lines.size() + 2;
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui::em(0.3F), 1});
    if (ImGui::BeginTable("columns", columns)) {
        size_t done = 0;
        int column = -1;
        for (const HelpGroup& group : groups) {
            const int own = int((done + (group.lines.size() + 2) / 2) * columns / rows);
            if (std::exchange(column, own) != own) ImGui::TableNextColumn();
            drawHelpGroup(group);
            done += group.lines.size() + 2;
        }
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ImGui::End();
}

}  // namespace bspwalk
