#include "ui/panels/panels.h"

namespace bspwalk {

void drawLookTab(const Panel& panel, const ModelDocument& model) {
    Settings settings = panel.state.settings.value;
    Style style = panel.state.style;
    double degrees = model.camera.fieldOfView;
    if (ui::slider("Field of view", degrees, 20, 110, "%.0f°", "From the top of the picture to the bottom.")) {
        panel.queue(SetFieldOfView{degrees});
    }
    panel.toggle(Command::ToggleOrthographic);
    ui::toggle("Edges", settings.creases, "Draw the model's folds and outlines.");
    bool flat = style.shading == Shading::Flat;
    if (ui::toggle("Flat", flat, "Each face in its own colour, unlit.")) {
        style.shading = flat ? Shading::Flat : Shading::Lit;
    }
    bool isOnWhite = style.background != Background::Sky;
    if (ui::toggle("White background", isOnWhite, "In place of the sky: for slides and print.")) {
        style.background = isOnWhite ? Background::White : Background::Sky;
    }
    if (model.scene().hasOneSidedFaces) {
        ui::toggle("Both sides", style.showsBothSides, "Show the backs of the faces that this file makes one-sided.");
    }
    ui::heading("Looking around");
    ui::slider("Sensitivity", settings.lookSensitivity, 0.1, 5, "%.2f ×", "How far the view turns as you drag to look.",
               true);
    ui::toggle("Invert up and down", settings.invertsLook, "Drag down to look up.");
    panel.set(settings);
    panel.set(style);
}

}  // namespace bspwalk
