#include "ui/widgets/widgets.h"

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "system/text.h"
#include "ui/widgets/context.h"
#include "ui/widgets/theme.h"

namespace bspwalk::ui {

void nameItem(std::string_view name) {
    if (!name.starts_with("##")) WidgetContext::current().controls.addItem(name);
}

void line(std::string_view words) {
    ImGui::TextUnformatted(shown(words).c_str());
    nameItem(words);
}

void text(std::string_view words, ImU32 colour) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour != 0 ? colour : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::PushTextWrapPos(0);
    line(words);
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
}

void note(std::string_view words) { text(words, ImGui::GetColorU32(ImGuiCol_TextDisabled)); }

void heading(std::string_view words) {
    ImGui::Spacing();
    text(words, kAccent);
    ImGui::Separator();
}

void tip(std::string_view words) {
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) tipAtPointer(words);
}

Vec2 sizeOfTag(const std::string& words) {
    const ImVec2 size = ImGui::CalcTextSize(shown(words).c_str());
    return {size.x + em(0.8F), size.y + em(0.3F)};
}

void tag(ImDrawList& list, const Vec2& centre, const std::string& words) {
    const Vec2 half = sizeOfTag(words) / 2.0;
    list.AddRectFilled(point(centre - half), point(centre + half), ImGui::GetColorU32(ImGuiCol_WindowBg), em(0.25F));
    list.AddText(point(glm::round(centre - half + Vec2(em(0.4F), em(0.15F)))), ImGui::GetColorU32(ImGuiCol_Text),
                 shown(words).c_str());
    WidgetContext::current().controls.add(words, point(centre - half), point(centre + half));
}

void tipAtPointer(std::string_view words) {
    if (words.empty() || ImGui::IsAnyMouseDown()) return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(20));
    line(words);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool button(const char* label, std::string_view help, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(label);
    ImGui::EndDisabled();
    nameItem(trim(label));
    tip(help);
    return pressed;
}

bool toggle(const char* label, bool& value, std::string_view help) {
    const bool changed = ImGui::Checkbox(label, &value);
    nameItem(label);
    tip(help);
    return changed;
}

bool menuItem(const char* label, std::string_view aside, bool ticked, bool enabled) {
    const bool pressed = ImGui::MenuItem(label, shown(aside).c_str(), ticked, enabled);
    nameItem(label);
    return pressed;
}

bool row(int id, std::string_view label, bool selected, ImGuiSelectableFlags flags) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::PushID(id);
    const bool pressed = ImGui::Selectable("##row", selected, flags);
    ImGui::PopID();
    nameItem(label);
    ImGui::GetWindowDrawList()->AddText(at, ImGui::GetColorU32(ImGuiCol_Text), shown(label).c_str());
    return pressed;
}

void focusNext() {
    constexpr int kMaxFramesToTakeIt = 5;
    ImGui::SetKeyboardFocusHere();
    WidgetContext::current().framesToFocus = kMaxFramesToTakeIt;
}

bool textField(const char* hint, std::string& value, float width, std::string_view help) {
    ImGui::SetNextItemWidth(width);
    ImGui::InputTextWithHint(fmt::format("##{}", hint).c_str(), hint, &value);
    const bool entered = ImGui::IsItemDeactivated() && ImGui::IsKeyPressed(ImGuiKey_Enter, false);
    for (const char32_t letter : codePointsOf(value)) WidgetContext::current().fonts.need(letter);
    nameItem(hint);
    if (ImGui::IsItemActive()) nameItem("Typing " + value);
    tip(help);
    return entered;
}

bool beginDialog(const char* title, bool wanted, const ImVec2& size) {
    if (wanted && !ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(screen.x, size.x), std::min(screen.y, size.y)});
    if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) return false;
    if (wanted) return true;
    ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return false;
}

std::string field(const char* label) {
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(shown(label).c_str());
    ImGui::SameLine(em(6.2F));
    ImGui::SetNextItemWidth(-FLT_MIN);
    return fmt::format("##{}", label);
}

bool beginChoice(const char* label, const char* chosen, std::string_view help) {
    if (ImGui::BeginCombo(field(label).c_str(), chosen, ImGuiComboFlags_HeightLargest)) return true;
    nameItem(label);
    tip(help);
    return false;
}

bool option(const char* label, bool chosen) {
    const bool pressed = ImGui::Selectable(label, chosen);
    nameItem(label);
    return pressed;
}

bool choose(const char* label, int& index, std::initializer_list<const char*> names, const char* help) {
    const int before = index;
    if (!beginChoice(label, size_t(index) < names.size() ? names.begin()[index] : "", help)) return false;
    for (int i = 0; i < std::ssize(names); ++i) {
        if (option(names.begin()[i], i == before)) index = i;
    }
    ImGui::EndCombo();
    return index != before;
}

void figure(std::string_view label, std::string_view value, std::string_view help) {
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(ImGuiCol_TextDisabled));
    line(label);
    ImGui::PopStyleColor();
    tip(help);
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), right - ImGui::CalcTextSize(shown(value).c_str()).x - 1));
    text(value);
    tip(help);
}

std::string duration(double seconds) {
    if (seconds >= 1) return fmt::format("{:.2f} s", seconds);
    return seconds >= 1e-3 ? fmt::format("{:.1f} ms", 1e3 * seconds) : fmt::format("{:.0f} µs", 1e6 * seconds);
}

}  // namespace bspwalk::ui
