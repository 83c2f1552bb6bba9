// Choosing a file, and the question about an unsaved plan.
#include "ui/panel.h"

namespace bspwalk {
namespace {

void drawUnsavedQuestion(const Panel& panel) {
    const std::optional<PlanDocument>& plan = panel.state.plan;
    if (!ui::beginDialog("Unsaved plan", plan && plan->question, {ui::em(22), 0})) return;
    ui::text(plan->name + " has changes that are not saved.");
    if (ui::button("Save them", "Enter") || ImGui::IsKeyPressed(ImGuiKey_Enter, false)) panel.queue(Answer::Save);
    ImGui::SameLine();
    if (ui::button("Discard them", "Go on without saving")) panel.queue(Answer::Discard);
    ImGui::SameLine();
    if (ui::button("Cancel", "Esc") || ImGui::IsKeyPressed(ImGuiKey_Escape, false)) panel.queue(Answer::Cancel);
    ImGui::EndPopup();
}

}  // namespace

std::optional<FileBrowser::Request> fileRequestOf(const WorkspaceState& state) {
    if (!state.fileDialog) return std::nullopt;
    const auto saving = [&](const char* title, const char* extension) {
        return FileBrowser::Request{title, extension, Path(state.shown()->name).stem().string() + extension};
    };
    switch (*state.fileDialog) {
        case FileDialog::Open:
        case FileDialog::OpenFolder: return FileBrowser::Request{"Open a model or a plan"};
        case FileDialog::OpenCuts: return FileBrowser::Request{"Open a tree file", ".json"};
        case FileDialog::SavePlan: return saving("Save the plan", ".json");
        case FileDialog::SaveTable: return saving("Save the table", ".csv");
        case FileDialog::SavePage: return saving("Save a web page", ".html");
        case FileDialog::SavePdf: return saving("Save a drawing", ".pdf");
        default: return saving("Save a drawing", ".svg");
    }
}

void drawDialogs(const Panel& panel) {
    PanelMemory& memory = panel.memory;
    const Document* document = panel.state.shown();
    if (document != nullptr && document->path.is_absolute() && document->path != memory.lastOpened &&
        !panel.state.fileDialog) {
        memory.lastOpened = document->path;
        memory.browser.startIn(document->path.parent_path());
    }
    drawUnsavedQuestion(panel);
    if (panel.state.host == Host::Browser) return;  // which has dialogs of its own for files
    if (const std::optional<Path> chosen = memory.browser.draw(fileRequestOf(panel.state))) {
        panel.queue(ChooseFile{*chosen});
    }
}

}  // namespace bspwalk
