#pragma once

#include <optional>

#include "figure/area.h"
#include "ui/widgets/widgets.h"

// The pieces of the window's frame, which lie where the layout puts them.
namespace bspwalk::ui {

// Starts a window that fills the area, and neither moves nor scrolls. ImGui::End() must follow.
void beginFixed(const char* id, const Area& area, ImU32 colour, const ImVec2& padding = {}, ImGuiWindowFlags flags = 0,
                float rounding = 0);

struct ToolButton {
    std::string name;
    std::optional<Icon> icon;
    std::string label;  // may be empty
    std::string help;
    bool isOn = false;
    bool isEnabled = true;
    bool dropsDown = false;
    bool isStacked = false;  // the label is small, and under the icon

    float width(float height) const;
};
bool toolButton(const ToolButton& button, const Area& area);

// A strip along a window's edge that can be dragged. While it is, this returns where the pointer is along the axis.
std::optional<double> dragEdge(const char* name, const Area& strip, int axis);

// A popup that opens when `isWanted` turns true. If the user closes it, `wasDismissed` is set. If it returns true,
// ImGui::EndPopup() must follow.
bool beginWantedPopup(const char* id, bool isWanted, bool& wasDismissed);

}  // namespace bspwalk::ui
