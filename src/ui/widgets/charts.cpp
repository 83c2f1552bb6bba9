#include "ui/widgets/charts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/widgets/widgets.h"
#include "workspace/series.h"

namespace bspwalk::ui {
namespace {

// Reserves and fills a rectangle for a chart, and returns its corners.
std::pair<ImVec2, ImVec2> canvas(const char* id, float height) {
    ImGui::Dummy({std::max(1.0F, ImGui::GetContentRegionAvail().x), height});
    nameItem(id);
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                              IM_COL32(22, 25, 31, 255), 3);
    return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

void writeTop(const ImVec2& low, const ImVec2& high, const std::string& label) {
    ImGui::GetWindowDrawList()->AddText({high.x - ImGui::CalcTextSize(label.c_str()).x - em(0.3F), low.y},
                                        ImGui::GetColorU32(ImGuiCol_TextDisabled), label.c_str());
}

}  // namespace

void swatch(const glm::vec3& colour, const std::string& label, bool startsLine) {
    if (!startsLine) sameLineIfRoom(em(1.1F) + widthOf(label));
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::GetWindowDrawList()->AddRectFilled({at.x, at.y + em(0.1F)}, {at.x + em(0.8F), at.y + em(0.9F)},
                                              colourOf(colour), 2);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + em(1.05F));
    text(label);
}

void legend(const Legend& legend) {
    if (!legend.isRamp) {
        for (const Legend::Entry& entry : legend.entries) {
            swatch(entry.colour, entry.label, &entry == legend.entries.data());
        }
        return;
    }
    const auto [low, high] = canvas("", em(0.6F));
    drawRamp(*ImGui::GetWindowDrawList(), low, high);
    figure(legend.entries.front().label, legend.entries.back().label, "");
}

void drawRamp(ImDrawList& list, const ImVec2& low, const ImVec2& high) {
    constexpr int kSteps = 8;
    for (int i = 0; i < kSteps; ++i) {
        const ImU32 left = colourOf(rampColour(double(i) / kSteps));
        const ImU32 right = colourOf(rampColour(double(i + 1) / kSteps));
        list.AddRectFilledMultiColor({std::lerp(low.x, high.x, float(i) / kSteps), low.y},
                                     {std::lerp(low.x, high.x, float(i + 1) / kSteps), high.y}, left, right, right,
                                     left);
    }
}

std::optional<size_t> histogram(const char* id, std::span<const float> counts, bool logarithmic,
                                const std::string& firstLabel, const std::string& lastLabel,
                                const std::function<std::string(size_t)>& describe) {
    const auto [low, high] = canvas(id, em(5.5F));
    const float top = std::max(1.0F, std::ranges::max(counts));
    const float width = (high.x - low.x) / float(counts.size());
    const size_t hovered = ImGui::IsItemHovered()
                               ? std::min(size_t((ImGui::GetMousePos().x - low.x) / width), counts.size() - 1)
                               : SIZE_MAX;
    for (size_t i = 0; i < counts.size(); ++i) {
        const float share = logarithmic ? std::log1p(counts[i]) / std::log1p(top) : counts[i] / top;
        const float left = low.x + float(i) * width;
        if (counts[i] == 0) continue;
        ImGui::GetWindowDrawList()->AddRectFilled({left, high.y - std::max(1.0F, share * (high.y - low.y - em(1.1F)))},
                                                  {left + (width > 4 ? width - 1 : width), high.y},
                                                  colourOf(i == hovered ? kOrange : kSkyBlue));
    }
    writeTop(low, high, fmt::format("up to {}{}", withCommas(size_t(top)), logarithmic ? ", log scale" : ""));
    if (hovered != SIZE_MAX) tip(describe(hovered) + ". Click to select them.");
    figure(firstLabel, lastLabel, "");
    return hovered != SIZE_MAX && ImGui::IsMouseClicked(ImGuiMouseButton_Left) ? std::optional(hovered) : std::nullopt;
}

void graph(const char* id, std::initializer_list<Series> series, float height, const char* unit, const char* help,
           Scale scale) {
    const auto [low, high] = canvas(id, height);
    tip(help);
    float top = 1e-6F;
    float bottom = scale == Scale::Fitted ? std::numeric_limits<float>::max() : 0;
    for (const Series& one : series) {
        for (const float value : one.values) {
            top = std::max(top, value);
            bottom = std::min(bottom, value);
        }
    }
    bottom = std::min(bottom, top);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (const Series& one : series) {
        // A few values are steps, each as wide as the rest.
        const bool areSteps = one.values.size() < kSeriesLength / 4;
        for (size_t i = 0; i < one.values.size(); ++i) {
            const float share = top > bottom ? (one.values[i] - bottom) / (top - bottom) : 0.5F;
            for (size_t edge = areSteps ? i : i + 1; edge <= i + 1; ++edge) {
                list.PathLineTo({std::lerp(low.x, high.x, float(edge) / float(one.values.size())),
                                 high.y - 2 - share * (height - em(1.2F))});
            }
        }
        list.PathStroke(colourOf(one.colour), 0, em(0.09F));
    }
    const auto text = [](float value) {
        return value >= 10 || value == std::floor(value) ? withCommas(size_t(value)) : fmt::format("{:.2f}", value);
    };
    const bool isEmpty = std::ranges::all_of(series, [](const Series& one) { return one.values.empty(); });
    writeTop(
        low, high,
        isEmpty ? unit : fmt::format("{} to {} {}", scale == Scale::Fitted ? text(bottom) : "up", text(top), unit));
}

}  // namespace bspwalk::ui
