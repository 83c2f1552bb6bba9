#include "ui/widgets/numbers.h"

#include <fmt/format.h>
#include <fmt/printf.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "system/text.h"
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
    std::string_view unit = trim(format.substr(format.find('f', format.find('%')) + 1));
    if (unit == "%%") unit = "%";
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

// Dear ImGui's own logarithmic track spends half its length between 0 and 1, which for a count is all 0.
struct Track {
    double least;
    double most;
    bool isLogarithmic;

    double shift() const { return least > 0 ? 0 : 1 - least; }
    double scaled(double value) const { return isLogarithmic ? std::log(std::max(value, least) + shift()) : value; }
    double shareOf(double value) const {
        return most > least ? std::clamp((scaled(value) - scaled(least)) / (scaled(most) - scaled(least)), 0.0, 1.0)
                            : 0;
    }
    double valueAt(double share) const {
        const double place = std::lerp(scaled(least), scaled(most), share);
        return isLogarithmic ? std::exp(place) - shift() : place;
    }
};

// Returns the value of the last digit in a format such as "%.2f m".
double stepOf(std::string_view format) { return std::pow(10.0, '0' - format[format.find("%.") + 2]); }

// At the end of the track that the handle is farther from, so that it never covers the digits.
void writeBesideHandle(const std::string& words, double share) {
    const std::string text = shown(words);
    const ImVec2& padding = ImGui::GetStyle().FramePadding;
    const float x = share > 0.5 ? ImGui::GetItemRectMin().x + padding.x
                                : ImGui::GetItemRectMax().x - padding.x - ImGui::CalcTextSize(text.c_str()).x;
    ImGui::GetWindowDrawList()->AddText({x, ImGui::GetItemRectMin().y + padding.y}, ImGui::GetColorU32(ImGuiCol_Text),
                                        text.c_str());
}

// `toType` is what the field starts with, and `spelling.text` what stands on the track.
bool anySlider(const char* label, double& value, const Track& track, double step, const Spelling& spelling,
               const std::string& toType, const char* help) {
    WidgetContext& context = WidgetContext::current();
    const std::string id = field(label);
    if (context.typingInto == ImGui::GetID(id.c_str())) {
        const std::optional<std::string> typed = typeNumber(label);
        if (!typed) return false;
        const std::optional<double> number = spelling.parse(*typed);
        if (number && *number >= track.least && *number <= track.most) return value = *number, true;
        refuseNumber(label, spelling.wanted, *typed);
        return false;
    }
    double share = track.shareOf(value);
    constexpr std::array kShares{0.0, 1.0};
    const bool moved = ImGui::SliderScalar(id.c_str(), ImGuiDataType_Double, &share, &kShares[0], &kShares[1], "",
                                           ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
    const double dragged =
        moved ? std::clamp(std::round(track.valueAt(share) / step) * step, track.least, track.most) : value;
    writeBesideHandle(spelling.text, share);
    nameItem(label);
    tip(fmt::format("{} Ctrl+click to type it.", help));
    if (ImGui::IsItemClicked() && ImGui::GetIO().KeyCtrl) {
        context.typingInto = ImGui::GetID(id.c_str());
        context.typed = toType;
        context.typingWantsFocus = true;
        return false;
    }
    return std::exchange(value, dragged) != dragged;
}

template <typename Number>
bool numberSlider(const char* label, Number& value, Number least, Number most, const char* format, const char* help,
                  bool logarithmic) {
    constexpr bool kIsWhole = std::is_integral_v<Number>;
    const auto parse = [&](std::string_view text) {
        return kIsWhole ? std::optional<double>(parseWhole(text)) : parseWithUnit(text, format);
    };
    const std::string wanted =
        fmt::format("a {}number from {:g} to {:g}", kIsWhole ? "whole " : "", double(least), double(most));
    double number = value;
    const bool changed = anySlider(label, number, {double(least), double(most), logarithmic},
                                   kIsWhole ? 1 : stepOf(format), {fmt::sprintf(format, value), parse, wanted.c_str()},
                                   fmt::format("{:.{}g}", number, std::abs(number) < 1e6 ? 7 : 15), help);
    value = Number(number);
    return changed;
}

}  // namespace

bool slider(const char* label, double& value, double least, double most, double step, const Spelling& spelling,
            const char* help) {
    return anySlider(label, value, {least, most, false}, step, spelling, spelling.text, help);
}

bool slider(const char* label, int& value, int least, int most, const char* help, bool logarithmic) {
    return numberSlider(label, value, least, most, "%d", help, logarithmic);
}

bool slider(const char* label, double& value, double least, double most, const char* format, const char* help,
            bool logarithmic) {
    return numberSlider(label, value, least, most, format, help, logarithmic);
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
