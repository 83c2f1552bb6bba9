#pragma once

#include <imgui.h>

#include <string_view>

namespace bspwalk {

// A file embedded at build time, such as the font.
std::string_view assetFile(std::string_view name);

// Sets Dear ImGui's fonts, sizes and colours for a screen `scale` times as dense as an ordinary one.
void applyTheme(float scale, float pixelsToAPoint);

ImFont* titleFont();

constexpr ImU32 kAccent = IM_COL32(86, 180, 233, 255);
constexpr ImU32 kCaution = IM_COL32(240, 180, 70, 255);
constexpr ImU32 kTrouble = IM_COL32(255, 140, 110, 255);

}  // namespace bspwalk
