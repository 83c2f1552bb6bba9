#include "ui/panels/panels.h"

namespace bspwalk {

void drawWalkTab(const Panel& panel, const ModelDocument& model) {
    Settings settings = panel.state.settings.value;
    ToolSettings tools = panel.state.tools;
    ui::slider("Speed", settings.pace, 0.1, 10, "%.2f ×", "A multiple of the speed that suits the model's size.", true);
    ui::slider("Eye height", settings.eyeHeight, 0.7, 2.2, "%.2f m", "Above the floor, while you walk.");
    int up = model.scene().up == UpAxis::Y ? 0 : 1;
    if (ui::choose("Up", up, {"Y", "Z"}, "The file's vertical axis. OBJ does not say, so it is guessed.")) {
        panel.queue(SetVertical{up == 0 ? UpAxis::Y : UpAxis::Z});
    }
    ui::toggle("Minimap", settings.minimapShown, "Show where you are while you walk.");
    ui::toggle("Its kinetic tree", tools.showsStoreyTree,
               "In the minimap: this storey's kinetic tree, and the events that its doors cause as they move.");
    panel.set(settings);
    panel.set(tools);
    drawDoorControls(panel, model);
}

}  // namespace bspwalk
