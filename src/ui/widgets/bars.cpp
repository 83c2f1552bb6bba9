#include "ui/widgets/bars.h"

#include <utility>

#include "ui/widgets/context.h"
#include "ui/widgets/theme.h"

namespace bspwalk::ui {

void beginFixed(const char* id, const Area& area, ImU32 colour, const ImVec2& padding, ImGuiWindowFlags flags,
                float rounding) {
    ImGui::SetNextWindowPos(point(area.corner));
    ImGui::SetNextWindowSize(point(glm::max(area.size, 1.0)));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, rounding);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
    ImGui::PushStyleColor(ImGuiCol_WindowBg, colour);
    ImGui::Begin(id, nullptr,
                 flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(2);
}

float ToolButton::width(float height) const {
    if (label.empty()) return icon || WidgetContext::current().isForTouch ? height : em(1.25F);
    return std::ceil(widthOf(label) + em(0.9F) + (icon ? em(kEmsOfAnIcon + 0.2F) : 0) + (dropsDown ? em(0.9F) : 0));
}

bool toolButton(const ToolButton& button, const Area& area) {
    ImGui::SetCursorScreenPos(point(area.corner));
    ImGui::PushID(button.name.c_str());
    ImGui::PushStyleColor(ImGuiCol_Button,
                          button.isOn
                              ? ImGui::GetColorU32(ImGuiCol_Header)
                              : (button.dropsDown && !button.label.empty() ? ImGui::GetColorU32(ImGuiCol_FrameBg) : 0));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          ImGui::GetColorU32(button.isOn ? ImGuiCol_SliderGrab : ImGuiCol_ButtonHovered));
    ImGui::BeginDisabled(!button.isEnabled);
    const bool pressed = ImGui::Button("##tool", point(glm::max(area.size, 1.0)));
    const ImU32 ink = ImGui::GetColorU32(ImGuiCol_Text, button.isEnabled ? 1 : 0.55F);
    ImGui::EndDisabled();
    ImGui::PopStyleColor(2);
    ImGui::PopID();
    nameItem(button.name);
    tip(button.help);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    Vec2 at = area.centre();
    if (button.label.empty() || (button.isStacked && area.size.y < em(2.2F))) {
        drawIcon(list, button.icon.value_or(Icon::DropDown), at, ink);
    } else if (button.isStacked) {
        ImFont* small = versions::fontOf(versions::Font::Small);
        const double width = small->CalcTextSizeA(em(kEmsOfSmallText), FLT_MAX, 0, button.label.c_str()).x;
        drawIcon(list, button.icon.value(), at - Vec2(0, em(0.45F)), ink);
        list.AddText(small, em(kEmsOfSmallText), point(glm::round(at + Vec2(-width / 2, em(0.25F)))), ink,
                     button.label.c_str());
    } else {
        at.x = area.corner.x + em(0.4F);
        if (button.icon) drawIcon(list, *button.icon, at + Vec2(em(kEmsOfAnIcon / 2), 0), ink);
        if (button.icon) at.x += em(kEmsOfAnIcon + 0.2F);
        list.AddText(point(glm::round(at - Vec2(0, em(0.5F)))), ink, shown(button.label).c_str());
        if (button.dropsDown) drawIcon(list, Icon::DropDown, {area.corner.x + area.size.x - em(0.7F), at.y}, ink);
    }
    return pressed;
}

std::optional<double> dragEdge(const char* name, const Area& strip, int axis) {
    const ImVec2 cursor = ImGui::GetCursorScreenPos();
    ImGui::PushClipRect(point(strip.corner), point(strip.corner + strip.size), false);
    ImGui::SetCursorScreenPos(point(strip.corner));
    ImGui::InvisibleButton(name, point(glm::max(strip.size, 1.0)));
    nameItem(name);
    const bool isDragged = ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 1);
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
        ImGui::SetMouseCursor(axis == 0 ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        ImGui::GetWindowDrawList()->AddRectFilled(point(strip.corner), point(strip.corner + strip.size), kAccent);
    }
    ImGui::PopClipRect();
    ImGui::SetCursorScreenPos(cursor);
    return isDragged ? std::optional(pointer()[axis]) : std::nullopt;
}

bool beginWantedPopup(const char* id, bool isWanted, bool& wasDismissed) {
    bool& wasWanted = WidgetContext::current().wantedPopups[id];
    if (!std::exchange(wasWanted, isWanted) && isWanted) ImGui::OpenPopup(id);
    const bool isOpen = ImGui::BeginPopup(id, ImGuiWindowFlags_NoMove);
    wasDismissed = isWanted && !isOpen;
    if (!isOpen || isWanted) return isOpen;
    ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return false;
}

}  // namespace bspwalk::ui
