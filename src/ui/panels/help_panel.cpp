#include "ui/panels/panels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

void drawHelp(App& app) {
    static constexpr std::pair<const char*, const char*> kKeys[] = {
        {"W A S D, or arrows", "Move"},
        {"Q, E; Shift", "Down, up; faster"},
        {"Right drag", "Look around"},
        {"Left drag", "Orbit"},
        {"Middle or Shift drag", "Pan"},
        {"Wheel", "Move toward the pointer"},
        {"Home", "See the whole building"},
        {"G; double-click", "Walk or fly; stand on that floor"},
        {"[  ]", "Previous, next algorithm"},
        {"C, X, F", "Cuts, X-ray cuts, fragments"},
        {"Click", "Pick a fragment"},
        {"P  ,  .", "Parent, front child, back child"},
        {"Z, I, H", "Fly to, isolate, hide what is selected"},
        {"M", "Measure"},
        {"K", "Kinetic plan of this storey, and back"},
        {"Space, N", "Play or pause, next event"},
        {"Ctrl+S, Ctrl+Z, Ctrl+Y", "Save the plan, undo, redo"},
        {"Tab", "Hide the panel"},
        {"F12, Ctrl+C", "Screenshot, copy as a command"},
        {"Ctrl+O, Ctrl+Q", "Open, quit"},
        {"Esc", "Close, cancel, or let go"},
    };
    if (!app.helpShown) return;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const Vec2 middle((app.topView.value_or(app.view).corner.x + screen.x) / 2, screen.y / 2);
    ImGui::SetNextWindowPos({float(middle.x), float(middle.y)}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::Begin("Keys", &app.helpShown,
                 ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoCollapse | ImGuiWindowFlags_NoMove);
    for (const auto& [keys, action] : kKeys) {
        ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kAccent), "%s", keys);
        ImGui::SameLine(ui::em(11));
        ImGui::TextUnformatted(action);
    }
    ImGui::End();
}

}  // namespace bspwalk
