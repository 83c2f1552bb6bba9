#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

namespace bspwalk {

// Lets a script find a control by its name. If $BSPWALK_CONTROLS names a file, that is kept up to date with a line for
// each control and text on screen: its left, top, right and bottom in points, and its name, with tabs between.
class ControlList {
public:
    ControlList();

    void add(std::string_view name, const ImVec2& low, const ImVec2& high);
    // Lists the item that Dear ImGui has just made, if any of it shows.
    void addItem(std::string_view name);
    void endFrame();

private:
    std::string path_;
    std::string lines_;
    std::string written_;
};

}  // namespace bspwalk
