#include "viewer/app.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace bspwalk {

void drawHelp(App& app) {
    static constexpr std::pair<const char*, const char*> kKeys[] = {
        {"W A S D, or arrows", "Move"},
        {"Q, E", "Down, up"},
        {"Shift", "Faster"},
        {"Right drag", "Look around"},
        {"Left drag", "Orbit"},
        {"Middle or Shift drag", "Pan"},
        {"Wheel", "Move toward the pointer"},
        {"Home", "See the whole model"},
        {"[  ]", "Previous, next algorithm"},
        {"Tab", "Hide the panels"},
        {"F12", "Save a screenshot"},
        {"Ctrl+O", "Open a file"},
        {"Esc", "Close this, or cancel a build"},
        {"Ctrl+Q", "Quit"},
    };
    if (!app.helpShown) return;
    const Vec2 middle = app.view.corner + app.view.size / 2.0;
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
