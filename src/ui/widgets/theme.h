#pragma once

#include <imgui.h>

namespace bspwalk {

// Sets Dear ImGui's sizes and colours. `scale` is 1 on an ordinary screen.
void applyTheme(float scale, bool isForTouch);

constexpr ImU32 kBarColour = IM_COL32(23, 26, 32, 255);
constexpr ImU32 kAccent = IM_COL32(86, 180, 233, 255);
constexpr ImU32 kCaution = IM_COL32(240, 180, 70, 255);
constexpr ImU32 kTrouble = IM_COL32(255, 140, 110, 255);

}  // namespace bspwalk
