// Finding a command by its name.

#include "system/text.h"
#include "ui/frame/frame.h"
#include "ui/widgets/bars.h"
#include "workspace/commands/finder.h"

namespace bspwalk {
namespace {

// Returns the row that is clicked, if any.
std::optional<int> drawFound(const Panel& panel, std::span<const FoundCommand> found, bool followsRow) {
    std::optional<int> clicked;
    for (int i = 0; i < std::ssize(found); ++i) {
        const FoundCommand& one = found[i];
        ImGui::PushID(i);
        if (i == panel.memory.foundRow) {
            const ImVec2 at = ImGui::GetCursorScreenPos();
            const float around = ImGui::GetStyle().ItemSpacing.y / 2;
            ImGui::GetWindowDrawList()->AddRectFilled(
                {at.x, at.y - around}, {at.x + ImGui::GetContentRegionAvail().x, at.y + ui::rowHeight() + around},
                ImGui::GetColorU32(ImGuiCol_Header));
        }
        if (ui::menuItem(one.label, panel.state.screen.isForTouch ? "" : one.key, false, one.isEnabled)) clicked = i;
        if (i == panel.memory.foundRow && followsRow) ImGui::SetScrollHereY();
        ImGui::PopID();
    }
    if (found.empty()) ui::note("No command has those words.");
    return clicked;
}

}  // namespace

void drawFinder(const Panel& panel) {
    PanelMemory& memory = panel.memory;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float top = std::min(ui::em(4.5F), 0.1F * screen.y);
    ImGui::SetNextWindowPos({screen.x / 2, top}, ImGuiCond_Always, {0.5F, 0});
    ImGui::SetNextWindowSize({std::min(ui::em(30), screen.x), std::min(ui::em(22), screen.y - top)});
    bool closes = false;
    if (ui::beginWantedPopup("finder", panel.state.finderShown, closes)) {
        if (ImGui::IsWindowAppearing()) memory.sought.clear();
        const bool hasLostKeys = !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown() &&
                                 !panel.state.screen.isForTouch && !ImGui::IsMouseReleased(ImGuiMouseButton_Left);
        if (ImGui::IsWindowAppearing() || (hasLostKeys && !ImGui::IsKeyPressed(ImGuiKey_Escape, false))) {
            ui::focusNext();
        }
        const std::string before = memory.sought;
        const bool entered = ui::textField("Type a command's name", memory.sought, -FLT_MIN, "");
        const std::vector<FoundCommand> found = findCommands(panel.state, memory.sought);
        const int step = int(ImGui::IsKeyPressed(ImGuiKey_DownArrow)) - int(ImGui::IsKeyPressed(ImGuiKey_UpArrow));
        const bool isNew = ImGui::IsWindowAppearing() || memory.sought != before;
        memory.foundRow = std::clamp(isNew ? 0 : memory.foundRow + step, 0, std::max(int(found.size()) - 1, 0));

        ImGui::BeginChild("found", {0, -ui::em(2.5F)});
        std::optional<int> chosen = drawFound(panel, found, isNew || step != 0);
        ImGui::EndChild();
        if (!found.empty()) {
            const FoundCommand& current = found[memory.foundRow];
            ui::note(current.isEnabled ? printable(current.help, 120) : "This cannot be done just now.");
            if (entered && current.isEnabled) chosen = memory.foundRow;
        }
        closes = chosen || ImGui::IsKeyPressed(ImGuiKey_Escape, false);
        if (closes) panel.queue(Command::FindCommand);
        if (chosen) panel.queue(found[*chosen].action);
        ImGui::EndPopup();
    } else if (closes) {
        panel.queue(Command::FindCommand);
    }
}

}  // namespace bspwalk
