#pragma once

#include <imgui.h>

#include <initializer_list>
#include <string>
#include <string_view>

// Dear ImGui's widgets as the panels use them: each control has its tooltip, and text is never read as a format or an
// identifier. A control returns true when the user changes it.
#include "geometry/vector.h"

namespace bspwalk::ui {

// A length in heights of the font, which follows the screen's density.
inline float em(float count) { return count * ImGui::GetFontSize(); }

inline ImVec2 point(const Vec2& v) { return {float(v.x), float(v.y)}; }
inline Vec2 pointer() { return {ImGui::GetIO().MousePos.x, ImGui::GetIO().MousePos.y}; }

void text(std::string_view words, ImU32 colour = 0);  // wrapped
void note(std::string_view words);                    // wrapped and dim
void heading(std::string_view words);
// For the item just made.
void tip(std::string_view words);
void tipAtPointer(std::string_view words);
// A label on a dark ground, centred on a point.
void tag(ImDrawList& list, const Vec2& centre, const std::string& words);

bool button(const char* label, const char* help, bool enabled = true);
bool toggle(const char* label, bool& value, const char* help);
// A row of a list, whose label may be anything.
bool row(int id, std::string_view label, bool selected, ImGuiSelectableFlags flags = 0);

// Starts a line with a label, and makes the next control fill the rest. Returns that control's identifier.
std::string field(const char* label);
bool slider(const char* label, int& value, int least, int most, const char* help, bool logarithmic = false);
bool slider(const char* label, double& value, double least, double most, const char* format, const char* help,
            bool logarithmic = false);
bool choose(const char* label, int& index, std::initializer_list<const char*> names, const char* help);

template <typename Enum>
bool chooseEnum(const char* label, Enum& value, std::initializer_list<const char*> names, const char* help) {
    int index = int(value);
    const bool changed = choose(label, index, names, help);
    value = Enum(index);
    return changed;
}

// A label on the left and its value on the right.
void figure(std::string_view label, std::string_view value, std::string_view help);

std::string duration(double seconds);

}  // namespace bspwalk::ui
