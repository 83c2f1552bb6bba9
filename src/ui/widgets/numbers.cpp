#include "ui/widgets/numbers.h"

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <charconv>
#include <utility>

#include "io/system/text.h"
#include "ui/widgets/context.h"
#include "ui/widgets/widgets.h"

namespace bspwalk::ui {
namespace {

// Commas in a whole number can only be between thousands.
std::optional<uint64_t> parseWhole(std::string_view text) {
    std::string digits(text);
    std::erase(digits, ',');
    uint64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const bool isWhole = error == std::errc() && *end == '\0' && (digits == text || withCommas(number) == text);
    return isWhole ? std::optional(number) : std::nullopt;
}

// The slider's own unit may follow the number.
std::optional<double> parseWithUnit(std::string_view text, std::string_view format) {
    const std::string_view unit = trim(format.substr(format.find('f', format.find('%')) + 1));
    if (text.ends_with(unit)) text.remove_suffix(unit.size());
    return parseNumber(trim(text));
}

void refuseNumber(const char* label, const std::string& wanted, const std::string& typed) {
    WidgetContext::current().complaint = fmt::format("{} takes {}, not '{}'.", label, wanted, printable(typed));
}

// Draws the field that stands in for a slider. Returns its text when the user is done with it.
std::optional<std::string> typeNumber(const char* label) {
    WidgetContext& context = WidgetContext::current();
    const bool takesFocus = !ImGui::IsAnyMouseDown() && std::exchange(context.typingWantsFocus, false);
    if (takesFocus) focusNext();
    const bool entered = ImGui::InputText("##typed", &context.typed,
                                          ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    if (ImGui::IsItemActive()) nameItem(fmt::format("Typing {}", label));
    if (!entered && !ImGui::IsItemDeactivated()) return std::nullopt;
    context.typingInto = 0;
    if (ImGui::IsKeyPressed(ImGuiKey_Escape) || (!entered && !ImGui::IsItemDeactivatedAfterEdit())) return std::nullopt;
    return std::string(trim(context.typed));
}

template <typename Number>
bool anySlider(const char* label, Number& value, Number least, Number most, const char* format, const char* help,
               bool logarithmic) {
    constexpr bool kIsWhole = std::is_integral_v<Number>;
    WidgetContext& context = WidgetContext::current();
    const std::string id = field(label);
    if (context.typingInto == ImGui::GetID(id.c_str())) {
        const std::optional<std::string> typed = typeNumber(label);
        if (!typed) return false;
        const std::optional<double> number =
            kIsWhole ? std::optional<double>(parseWhole(*typed)) : parseWithUnit(*typed, format);
        if (number && *number >= least && *number <= most) return value = Number(*number), true;
        refuseNumber(label,
                     fmt::format("a {}number from {:g} to {:g}", kIsWhole ? "whole " : "", double(least), double(most)),
                     *typed);
        return false;
    }
    Number dragged = value;
    const bool changed =
        ImGui::SliderScalar(id.c_str(), kIsWhole ? ImGuiDataType_S32 : ImGuiDataType_Double, &dragged, &least, &most,
                            format, ImGuiSliderFlags_NoInput | (logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
    nameItem(label);
    tip(fmt::format("{} Ctrl+click to type it.", help));
    if (ImGui::IsItemClicked() && ImGui::GetIO().KeyCtrl) {
        context.typingInto = ImGui::GetID(id.c_str());
        context.typed = fmt::format("{:.{}g}", double(value), std::abs(double(value)) < 1e6 ? 7 : 15);
        context.typingWantsFocus = true;
        return false;
    }
    value = dragged;
    return changed;
}

}  // namespace

bool slider(const char* label, int& value, int least, int most, const char* help, bool logarithmic) {
    return anySlider(label, value, least, most, "%d", help, logarithmic);
}

bool slider(const char* label, double& value, double least, double most, const char* format, const char* help,
            bool logarithmic) {
    return anySlider(label, value, least, most, format, help, logarithmic);
}

bool counter(const char* label, uint64_t& value, const char* help) {
    const uint64_t before = value;
    const std::string id = field(label);
    const float side = ImGui::GetFrameHeight();
    WidgetContext& context = WidgetContext::current();
    const ImGuiID own = ImGui::GetID(id.c_str());
    std::string text = context.typingInto == own ? context.typed : std::to_string(value);
    ImGui::SetNextItemWidth(-2 * (side + ImGui::GetStyle().ItemSpacing.x));
    ImGui::InputText(id.c_str(), &text, ImGuiInputTextFlags_AutoSelectAll);
    if (ImGui::IsItemActive()) {
        context.typingInto = own;
        context.typed = text;
    } else if (context.typingInto == own) {
        context.typingInto = 0;
        const std::optional<uint64_t> number = parseWhole(trim(text));
        if (!number) refuseNumber(label, "a whole number", text);
        value = number.value_or(value);
    }
    nameItem(label);
    tip(help);
    ImGui::SameLine();
    if (ImGui::Button("-", {side, side}) && value > 0) --value;
    ImGui::SameLine();
    if (ImGui::Button("+", {side, side})) ++value;
    return value != before;
}

}  // namespace bspwalk::ui
