#pragma once

#include <imgui.h>

#include <map>
#include <string>

#include "ui/widgets/control_list.h"
#include "ui/widgets/fonts.h"

namespace bspwalk {

// What the widgets keep from frame to frame. The window owns it, and hangs it on Dear ImGui's context.
struct WidgetContext {
    Fonts fonts;
    ControlList controls;

    bool isForTouch = false;
    std::map<std::string, bool> wantedPopups;
    int framesToFocus = 0;  // for which typing still waits for a field that has asked for the keyboard

    // The number that is being typed.
    ImGuiID typingInto = 0;
    std::string typed;
    bool typingWantsFocus = false;
    std::string complaint;  // about one that was refused, until it has been told

    static WidgetContext& current() { return *static_cast<WidgetContext*>(ImGui::GetIO().UserData); }
};

}  // namespace bspwalk
