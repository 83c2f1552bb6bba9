#pragma once

#include <imgui.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "geometry/vector.h"
#include "ui/widgets/icons.h"

// Dear ImGui's widgets as the panels use them: each control has its tooltip, and text is never read as a format or an
// identifier. A control returns true when the user changes it.
namespace bspwalk::ui {

// A length in heights of the font, which follows the screen's density.
inline float em(float count) { return count * ImGui::GetFontSize(); }

inline ImVec2 point(const Vec2& v) { return {float(v.x), float(v.y)}; }
inline Vec2 pointer() { return {ImGui::GetIO().MousePos.x, ImGui::GetIO().MousePos.y}; }

// Gives the item just made a name that scripts can find it by; see ControlList. The widgets here name themselves.
void nameItem(std::string_view name);

float widthOf(std::string_view words);
// These two give text that is ready for Dear ImGui, wrapped or cut short to a width.
std::string fitted(std::string_view words, float width);
std::string cutShort(std::string_view words, float width);
// Stays on the line of the last item if something of this width still fits there.
void sameLineIfRoom(float width);
// The height of a row of a list, which is a finger's on a touch screen.
float rowHeight();

void line(std::string_view words);
void text(std::string_view words, ImU32 colour = 0);  // wrapped
void note(std::string_view words);                    // wrapped and dim
void heading(std::string_view words);
// Gives a tooltip to the item just made.
void tip(std::string_view words);
void tipAtPointer(std::string_view words);
// A label on a dark ground, centred on a point.
void tag(ImDrawList& list, const Vec2& centre, const std::string& words);
Vec2 sizeOfTag(const std::string& words);

bool button(const char* label, std::string_view help, bool enabled = true);
// A square button. `name` is for scripts.
bool iconButton(Icon icon, const std::string& name, std::string_view help);
bool toggle(const char* label, bool& value, std::string_view help);
bool menuItem(const std::string& label, std::string_view aside, bool ticked = false, bool enabled = true);
// A row of a list, whose label may be anything, and wraps. With no width, it takes all that is left.
bool row(int id, std::string_view label, bool selected, ImGuiSelectableFlags flags = 0, float width = 0);
// Gives the keyboard to the next field. Nothing that is typed meanwhile is lost.
void focusNext();
// Shows `hint` while it is empty. Returns true on Enter.
bool textField(const char* hint, std::string& value, float width, std::string_view help);

// Opens or closes a modal dialog to match `wanted`. If it returns true, ImGui::EndPopup() must follow its contents.
bool beginDialog(const char* title, bool wanted, const ImVec2& size, const ImVec2& place = {0.5F, 0.5F});

// Starts a line with a label, and makes the next control fill the rest. Returns that control's identifier.
std::string field(const char* label);
// A list that drops down. If it returns true, ImGui::EndCombo() must follow its options.
bool beginChoice(const char* label, const char* chosen, std::string_view help);
bool option(const char* label, bool chosen);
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
// Returns " (+3)" for small counts and " (-12%)" for large ones, or empty text if they are equal.
std::string changeText(size_t before, size_t now);

}  // namespace bspwalk::ui
