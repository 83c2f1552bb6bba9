#include <fmt/core.h>

#include <utility>

#include "ui/actions.h"
#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

void drawUnsavedDialog(App& app) {
    constexpr const char* kTitle = "Unsaved plan";
    if (!app.afterDiscarding) return;
    if (!ImGui::IsPopupOpen(kTitle)) ImGui::OpenPopup(kTitle);
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({ui::em(22), 0});
    if (!ImGui::BeginPopupModal(kTitle, nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) return;
    ui::text(fmt::format("{} has changes that are not saved.", app.name()));
    const bool save = ui::button("Save", "Enter") || ImGui::IsKeyPressed(ImGuiKey_Enter, false);
    ImGui::SameLine();
    const bool discard = ui::button("Discard them", "Go on without saving");
    ImGui::SameLine();
    const bool cancel = ui::button("Cancel", "Esc") || ImGui::IsKeyPressed(ImGuiKey_Escape, false);
    if (save || discard || cancel) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    if (!save && !discard && !cancel) return;
    const std::function<void()> then = std::exchange(app.afterDiscarding, nullptr);
    if (save) savePlan(app, false, then);
    if (discard) then();
}

}  // namespace bspwalk
