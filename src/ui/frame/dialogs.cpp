// Choosing a file, the question about an unsaved plan, and a recording's progress.
#include <fmt/core.h>
#include "ui/frame/frame.h"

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

// It keeps to a corner, so that the recording can be watched.
void drawRecordingProgress(const Panel& panel) {
    const std::optional<Recording>& recording = panel.state.recording;
    if (!ui::beginDialog("Recording", recording.has_value(), {ui::em(18), 0}, {0, 1})) return;
    const int frames = recording->pacing ? recording->pacing->frames : 0;
    ui::text(frames > 0
                 ? fmt::format("{}: frame {} of {}", nameOf(recording->path.filename()), recording->frame + 1, frames)
                 : "Finding the way");
    ImGui::ProgressBar(float(recording->frame) / float(std::max(frames, 1)), {-ui::em(5), 0}, "");
    ImGui::SameLine();
    panel.button(Command::Cancel);
    ImGui::EndPopup();
}

}  // namespace

void drawDialogs(const Panel& panel) {
    PanelMemory& memory = panel.memory;
    const Document* document = panel.state.shown();
    if (document != nullptr && document->path.is_absolute() && document->path != memory.lastOpened &&
        !panel.state.fileDialog) {
        memory.lastOpened = document->path;
        memory.browser.startIn(document->path.parent_path());
    }
    drawUnsavedQuestion(panel);
    drawRecordingProgress(panel);
    if (panel.state.host == Host::Browser) return;  // which has dialogs of its own for files
    if (const std::optional<Path> chosen = memory.browser.draw(fileRequestOf(panel.state))) {
        panel.queue(ChooseFile{*chosen});
    }
}

}  // namespace bspwalk
