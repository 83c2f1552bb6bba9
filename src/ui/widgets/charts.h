#pragma once

#include <imgui.h>

#include <functional>
#include <span>
#include <string>

#include "paint/inspect/colouring.h"

namespace bspwalk::ui {

inline ImU32 colourOf(const glm::vec3& colour, float alpha = 1) {
    return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

// A small square of colour and its label, on the same line as the last if there is room.
void swatch(const glm::vec3& colour, const std::string& label, bool startsLine);
void legend(const Legend& legend);
void drawRamp(ImDrawList& list, const ImVec2& low, const ImVec2& high);

// Draws bars from 0 up. `describe` gives each bar's tooltip. Returns the bar that is clicked, if any.
std::optional<size_t> histogram(const char* id, std::span<const float> counts, bool logarithmic,
                                const std::string& firstLabel, const std::string& lastLabel,
                                const std::function<std::string(size_t)>& describe);

struct Series {
    std::span<const float> values;  // oldest first
    glm::vec3 colour;
};
enum class Scale { FromZero, Fitted };
// Lines against one scale, whose range is written in `unit`. However few the values, they span the width.
void graph(const char* id, std::initializer_list<Series> series, float height, const char* unit, const char* help,
           Scale scale = Scale::FromZero);

}  // namespace bspwalk::ui
