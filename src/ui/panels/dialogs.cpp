// Choosing a file, and the question about an unsaved plan.
#include "io/json/plan_file.h"
#include "ui/panels/panels.h"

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
    if (state.fileDialog == FileDialog::Open || state.fileDialog == FileDialog::OpenFolder) {
        return FileBrowser::Request{"Open a model or a plan", isOpenable};
    }
    if (state.fileDialog == FileDialog::OpenCuts) return FileBrowser::Request{"Open a tree file", hasPlanExtension};
    const std::string stem = Path(state.shown()->name).stem().string();
    if (state.fileDialog == FileDialog::SavePlan) {
        return FileBrowser::Request{"Save the plan", hasPlanExtension, stem + ".json"};
    }
    if (state.fileDialog == FileDialog::SaveTable) {
        return FileBrowser::Request{"Save the table", [](const Path& path) { return extensionOf(path) == ".csv"; },
                                    stem + ".csv"};
    }
    if (state.fileDialog == FileDialog::SavePage) {
        return FileBrowser::Request{"Save a web page", [](const Path& path) { return extensionOf(path) == ".html"; },
                                    stem + ".html"};
    }
    if (state.fileDialog == FileDialog::SavePdf) {
        return FileBrowser::Request{"Save a drawing", [](const Path& path) { return extensionOf(path) == ".pdf"; },
                                    stem + ".pdf"};
    }
    return FileBrowser::Request{"Save a drawing", [](const Path& path) { return extensionOf(path) == ".svg"; },
                                stem + ".svg"};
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
