#include "ui/widgets/widgets.h"

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include <imgui_internal.h>
#include <algorithm>

#include "system/text.h"
#include "ui/widgets/context.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wrapping.h"

namespace bspwalk::ui {

void nameItem(std::string_view name) {
    if (!name.starts_with("##")) WidgetContext::current().controls.addItem(name);
}

float widthOf(std::string_view words) { return ImGui::CalcTextSize(shown(words).c_str()).x; }

// The lines are broken before they are put in the order in which they are seen, or those of Arabic would run upward.
std::string fitted(std::string_view words, float width) { return shown(wrapped(words, width, widthOf)); }

std::string cutShort(std::string_view words, float width) { return shown(shortened(words, width, widthOf)); }

void sameLineIfRoom(float width) {
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < width) ImGui::NewLine();
}

float rowHeight() { return WidgetContext::current().isForTouch ? ImGui::GetFrameHeight() : em(1); }

void line(std::string_view words) {
    ImGui::TextUnformatted(shown(words).c_str());
    nameItem(words);
}

void text(std::string_view words, ImU32 colour) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour != 0 ? colour : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::TextUnformatted(fitted(words, std::max(ImGui::GetContentRegionAvail().x, em(3))).c_str());
    nameItem(words);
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
    // Whoever has just clicked something knows what it is, and wants to see what it did.
    const ImVec2 click = ImGui::GetIO().MouseClickedPos[ImGuiMouseButton_Left];
    const bool hasClicked = glm::distance(pointer(), Vec2(click.x, click.y)) < em(0.5F);
    if (words.empty() || hasClicked || ImGui::IsAnyMouseDown() || WidgetContext::current().isForTouch) return;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.6F), em(0.4F)});
    ImGui::BeginTooltip();
    ImGui::TextUnformatted(fitted(words, em(20)).c_str());
    nameItem(words);
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

bool button(const char* label, std::string_view help, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(label);
    ImGui::EndDisabled();
    nameItem(trim(label));
    tip(help);
    return pressed;
}

bool iconButton(Icon icon, const std::string& name, std::string_view help) {
    const float side = ImGui::GetFrameHeight();
    ImGui::PushID(int(icon));
    ImGui::PushStyleColor(ImGuiCol_Button, 0);
    const bool pressed = ImGui::Button("##icon", {side, side});
    ImGui::PopStyleColor();
    ImGui::PopID();
    const ImVec2 corner = ImGui::GetItemRectMin();
    drawIcon(*ImGui::GetWindowDrawList(), icon, Vec2(corner.x, corner.y) + side / 2.0,
             ImGui::GetColorU32(ImGuiCol_TextDisabled), 1.125F);
    nameItem(name);
    tip(help);
    return pressed;
}

bool toggle(const char* label, bool& value, std::string_view help) {
    const bool changed = ImGui::Checkbox(label, &value);
    nameItem(label);
    tip(help);
    return changed;
}

bool menuItem(const std::string& label, std::string_view aside, bool ticked, bool enabled) {
    const std::string words = cutShort(label, std::min(em(24), ImGui::GetIO().DisplaySize.x - em(6)));
    const float indent = em(1.5F);
    const float width = indent + ImGui::CalcTextSize(words.c_str()).x + (aside.empty() ? 0 : em(1.5F) + widthOf(aside));
    const Vec2 at(ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y + (rowHeight() - em(1)) / 2);
    const float room = std::max(width, ImGui::GetContentRegionAvail().x);
    ImGui::PushID(label.c_str());
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Selectable("##item", false, ImGuiSelectableFlags(ImGuiSelectableFlags_SpanAvailWidth),
                                           {width, rowHeight()});
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (ticked) drawIcon(list, Icon::Check, at + double{em(0.5F)}, ImGui::GetColorU32(ImGuiCol_CheckMark), 1.125F);
    list.AddText(point(at + Vec2(indent, 0)), ImGui::GetColorU32(ImGuiCol_Text, enabled ? 1 : 0.75F), words.c_str());
    list.AddText(point(at + Vec2(room - widthOf(aside), 0)), ImGui::GetColorU32(ImGuiCol_TextDisabled),
                 shown(aside).c_str());
    ImGui::EndDisabled();
    ImGui::PopID();
    nameItem(label);
    return pressed;
}

bool row(int id, std::string_view label, bool selected, ImGuiSelectableFlags flags, float width) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const std::string words = fitted(label, width > 0 ? width : std::max(ImGui::GetContentRegionAvail().x, em(6)));
    const float textHeight = ImGui::CalcTextSize(words.c_str()).y;
    const float height = std::max(textHeight, rowHeight());
    ImGui::PushID(id);
    const bool pressed = ImGui::Selectable("##row", selected, flags, {width, height});
    ImGui::PopID();
    nameItem(label);
    ImGui::GetWindowDrawList()->AddText({at.x, at.y + (height - textHeight) / 2}, ImGui::GetColorU32(ImGuiCol_Text),
                                        words.c_str());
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

bool beginDialog(const char* title, bool wanted, const ImVec2& size, const ImVec2& place) {
    if (wanted && !ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x * place.x, screen.y * place.y}, ImGuiCond_Always, place);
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
    ImGui::PushStyleVar(ImGuiStyleVar_SelectableTextAlign, {0, 0.5F});
    const bool pressed = ImGui::Selectable(label, chosen, 0, {0, rowHeight()});
    ImGui::PopStyleVar();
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
    sameLineIfRoom(widthOf(value));
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), right - widthOf(value) - 1));
    text(value);
    tip(help);
}

std::string changeText(size_t before, size_t now) {
    constexpr size_t kSmall = 200;
    const double change = double(now) - double(before);
    if (change == 0) return "";
    const double percent = 100 * change / double(std::max(before, size_t{1}));
    return before <= kSmall || std::abs(percent) < 1 ? fmt::format(" ({:+.0f})", change)
                                                     : fmt::format(" ({:+.0f}%)", percent);
}

std::string duration(double seconds) {
    if (seconds >= 1) return fmt::format("{:.2f} s", seconds);
    return seconds >= 1e-3 ? fmt::format("{:.{}f} ms", 1e3 * seconds, int{seconds < 0.1})
                           : fmt::format("{:.0f} µs", 1e6 * seconds);
}

}  // namespace bspwalk::ui
