#include "ui/widgets/theme.h"

#include <initializer_list>

namespace bspwalk {

void applyTheme(float scale, bool isForTouch) {
    ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
    ImGui::StyleColorsDark();
    style.WindowPadding = {12, 10};
    style.FramePadding = {7, 4};
    style.ItemSpacing = {7, 5};
    style.CellPadding = {4, 2};
    style.WindowRounding = style.PopupRounding = 6;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
    style.WindowBorderSize = 0;
    style.ScrollbarSize = 12;
    style.IndentSpacing = 14;
    style.WindowMinSize = {1, 1};
    if (isForTouch) {
        // A target is then 44 points high, which is a fingertip.
        style.FramePadding = {10, 14};
        style.GrabMinSize = 24;
    }
    style.ScaleAllSizes(scale);

    const auto paint = [&](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
    };
    paint(IM_COL32(232, 235, 239, 255), {ImGuiCol_Text});
    paint(IM_COL32(155, 164, 176, 255), {ImGuiCol_TextDisabled});
    paint(IM_COL32(31, 35, 42, 255), {ImGuiCol_WindowBg});
    paint(kBarColour, {ImGuiCol_MenuBarBg});
    paint(IM_COL32(40, 45, 54, 255), {ImGuiCol_PopupBg, ImGuiCol_TitleBg, ImGuiCol_Tab, ImGuiCol_TableHeaderBg});
    paint(IM_COL32(52, 59, 70, 255), {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TitleBgActive, ImGuiCol_Separator});
    paint(IM_COL32(68, 80, 97, 255),
          {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered});
    paint(IM_COL32(36, 96, 140, 255), {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_Header,
                                       ImGuiCol_HeaderActive, ImGuiCol_PlotHistogram});
    paint(IM_COL32(46, 108, 152, 255), {ImGuiCol_SliderGrab});
    paint(kAccent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_PlotLines});
    paint(IM_COL32(0, 0, 0, 90), {ImGuiCol_ModalWindowDimBg});
}

}  // namespace bspwalk
