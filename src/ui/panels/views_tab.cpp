// Saved viewpoints, and the tour through them.

#include "ui/panels/panels.h"
#include "workspace/view/flying.h"

namespace bspwalk {

void drawViewsTab(const Panel& panel, const ModelDocument& model) {
    const std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    std::string& name = panel.memory.viewpointName;
    const bool entered = ui::textField("Name for this view", name, -ui::em(4), "For the next viewpoint that you save.");
    ImGui::SameLine();
    if (ui::button("Save", "Keep this view, its section and what is hidden, for this model") || entered) {
        panel.queue(SaveViewpoint{std::exchange(name, "")});
    }
    panel.row({isOnTour(model) ? Panel::Control{Command::StopTour} : Panel::Control{Command::Tour, "Tour"},
               {Command::RecordTour}});
    ImGui::Separator();
    if (saved.empty()) {
        ui::note("A viewpoint keeps the camera, the section, what is hidden and the sun. Two or more make a tour.");
    }
    const float side = ImGui::GetFrameHeight();
    for (size_t i = 0; i < saved.size(); ++i) {
        ImGui::PushID(int(i));
        const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
        const float top = ImGui::GetCursorPosY();
        ImGui::SetCursorPosY(top + (side - ui::rowHeight()) / 2);
        if (ui::row(0, saved[i].name, false, 0, ImGui::GetContentRegionAvail().x - 2 * side - ui::em(0.3F))) {
            panel.queue(UseViewpoint{i, UseViewpoint::To::Visit});
        }
        const float below = std::max(ImGui::GetCursorPosY(), top + side);
        ImGui::SetCursorPos({right - 2 * side, top});
        if (i > 0 && ui::iconButton(Icon::Raise, "Raise " + saved[i].name, "Move it earlier in the tour")) {
            panel.queue(UseViewpoint{i, UseViewpoint::To::Raise});
        }
        ImGui::SetCursorPos({right - side, top});
        if (!saved[i].isAuthors && ui::iconButton(Icon::Delete, "Delete " + saved[i].name, "Delete this viewpoint")) {
            panel.queue(UseViewpoint{i, UseViewpoint::To::Delete});
        }
        ImGui::SetCursorPos({0, below});
        ImGui::Dummy({0, 0});
        ImGui::PopID();
    }
}

}  // namespace bspwalk
