// The camera and the look, saved viewpoints, and ways to take a view away.
#include "ui/panel.h"

namespace bspwalk {
namespace {

void drawLook(const Panel& panel, const Document& document) {
    Settings settings = panel.state.settings.value;
    Style style = panel.state.style;
    double degrees = document.camera.fieldOfView;
    if (ui::slider("Field of view", degrees, 20, 110, "%.0f°", "From the top of the picture to the bottom.")) {
        panel.queue(SetFieldOfView{degrees});
    }
    ui::slider("Sensitivity", settings.lookSensitivity, 0.1, 5, "%.2f ×", "How far the view turns as you drag to look.",
               true);
    ui::toggle("Invert looking up and down", settings.invertsLook, "Drag down to look up.");
    panel.toggle(Command::ToggleOrthographic);
    ImGui::SameLine();
    ui::toggle("Creases", settings.creases, "Draw the model's folds and outlines.");
    ImGui::SameLine();
    bool flat = style.shading == Shading::Flat;
    if (ui::toggle("Flat", flat, "Each face in its own colour, unlit.")) {
        style.shading = flat ? Shading::Flat : Shading::Lit;
    }
    bool isOnWhite = style.background != Background::Sky;
    if (ui::toggle("White background", isOnWhite, "In place of the sky: for slides and print.")) {
        style.background = isOnWhite ? Background::White : Background::Sky;
    }
    if (document.scene().hasOneSidedFaces) {
        ui::toggle("Both sides", style.showsBothSides, "Show the backs of the faces that this file makes one-sided.");
    }
    panel.set(settings);
    panel.set(style);
}

void drawViewpoints(const Panel& panel, const ModelDocument& model) {
    const std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    ui::heading("Viewpoints");
    std::string& name = panel.memory.viewpointName;
    const bool entered = ui::textField("Name", name, -ui::em(7.2F), "For the next viewpoint that you save.");
    ImGui::SameLine();
    if (ui::button("Save", "Keep this view, its section and what is hidden, for this model") || entered) {
        panel.queue(SaveViewpoint{std::exchange(name, "")});
    }
    ImGui::SameLine();
    panel.button(model.tour ? Command::StopTour : Command::Tour);
    for (size_t i = 0; i < saved.size(); ++i) {
        ImGui::PushID(int(i));
        if (!saved[i].isAuthors) {
            if (ImGui::SmallButton("×")) panel.queue(UseViewpoint{i, UseViewpoint::To::Delete});
            ui::nameItem("Delete " + saved[i].name);
            ui::tip("Delete this viewpoint");
            ImGui::SameLine();
        }
        if (ImGui::SmallButton("^")) panel.queue(UseViewpoint{i, UseViewpoint::To::Raise});
        ui::nameItem("Raise " + saved[i].name);
        ui::tip("Move it earlier in the tour");
        ImGui::SameLine();
        if (ui::row(0, saved[i].name, false)) panel.queue(UseViewpoint{i, UseViewpoint::To::Visit});
        ui::tip("Go there");
        ImGui::PopID();
    }
}

}  // namespace

void drawViewsTab(const Panel& panel, const ModelDocument& model) {
    drawLook(panel, model);
    ui::heading("Take it away");
    panel.row({{Command::Screenshot}, {Command::SaveDrawing, "SVG..."}, {Command::CopyCommand}});
    drawViewpoints(panel, model);
}

}  // namespace bspwalk
