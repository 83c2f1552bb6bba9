#include "ui/widgets/widgets.h"

#include <fmt/core.h>

#include <algorithm>

#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"

namespace bspwalk::ui {
namespace {

void plain(std::string_view words) { ImGui::TextUnformatted(shown(words).c_str()); }

ImGuiSliderFlags sliderFlags(bool logarithmic) {
    return ImGuiSliderFlags_AlwaysClamp | (logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
}

}  // namespace

void text(std::string_view words, ImU32 colour) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour != 0 ? colour : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::PushTextWrapPos(0);
    plain(words);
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

void tag(ImDrawList& list, const Vec2& centre, const std::string& words) {
    const ImVec2 size = ImGui::CalcTextSize(words.c_str());
    const Vec2 half = Vec2(size.x, size.y) / 2.0;
    const Vec2 margin(em(0.4F), em(0.15F));
    list.AddRectFilled(point(centre - half - margin), point(centre + half + margin),
                       ImGui::GetColorU32(ImGuiCol_WindowBg), em(0.25F));
    list.AddText(point(glm::round(centre - half)), ImGui::GetColorU32(ImGuiCol_Text), words.c_str());
}

void tipAtPointer(std::string_view words) {
    if (words.empty() || ImGui::IsAnyMouseDown()) return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(20));
    plain(words);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool button(const char* label, const char* help, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(label);
    ImGui::EndDisabled();
    tip(help);
    return pressed;
}

bool toggle(const char* label, bool& value, const char* help) {
    const bool changed = ImGui::Checkbox(label, &value);
    tip(help);
    return changed;
}

bool row(int id, std::string_view label, bool selected, ImGuiSelectableFlags flags) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::PushID(id);
    const bool pressed = ImGui::Selectable("", selected, flags);
    ImGui::PopID();
    if (!label.empty()) {
        ImGui::GetWindowDrawList()->AddText(at, ImGui::GetColorU32(ImGuiCol_Text), label.data(),
                                            label.data() + label.size());
    }
    return pressed;
}

std::string field(const char* label) {
    ImGui::AlignTextToFramePadding();
    plain(label);
    ImGui::SameLine(em(6.2F));
    ImGui::SetNextItemWidth(-FLT_MIN);
    return fmt::format("##{}", label);
}

bool slider(const char* label, int& value, int least, int most, const char* help, bool logarithmic) {
    const bool changed = ImGui::SliderInt(field(label).c_str(), &value, least, most, "%d", sliderFlags(logarithmic));
    tip(help);
    return changed;
}

bool slider(const char* label, double& value, double least, double most, const char* format, const char* help,
            bool logarithmic) {
    const bool changed = ImGui::SliderScalar(field(label).c_str(), ImGuiDataType_Double, &value, &least, &most, format,
                                             sliderFlags(logarithmic));
    tip(help);
    return changed;
}

bool choose(const char* label, int& index, std::initializer_list<const char*> names, const char* help) {
    const bool changed =
        ImGui::Combo(field(label).c_str(), &index, names.begin(), int(names.size()), int(names.size()));
    tip(help);
    return changed;
}

void figure(std::string_view label, std::string_view value, std::string_view help) {
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(ImGuiCol_TextDisabled));
    plain(label);
    ImGui::PopStyleColor();
    tip(help);
    ImGui::SameLine();
    const std::string whole(value);
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), right - ImGui::CalcTextSize(whole.c_str()).x - 1));
    text(whole);
    tip(help);
}

std::string duration(double seconds) {
    if (seconds >= 1) return fmt::format("{:.2f} s", seconds);
    return seconds >= 1e-3 ? fmt::format("{:.1f} ms", 1e3 * seconds) : fmt::format("{:.0f} µs", 1e6 * seconds);
}

}  // namespace bspwalk::ui
