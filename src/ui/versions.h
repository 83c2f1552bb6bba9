#pragma once

#include <imgui.h>

#include <span>
#include <string_view>
#include <vector>

#include "workspace/input/keyboard.h"

// All that differs between Dear ImGui 1.86 and 1.92, and between GLFW 3.3 and 3.5.
namespace bspwalk::versions {

// Call this before GLFW starts.
void choosePlatform();
// Call this before the window is made.
void nameApplication(const char* name);

struct Clipboard {
    const char* (*read)();
    void (*write)(const char* text);
};
// Call this once Dear ImGui has a context.
void connect(const Clipboard& clipboard);

// Call these between frames. Dear ImGui takes them all in the next frame, so a key or button may change only once.
void sendKey(ImGuiKey key, bool down);
void sendModifiers(const Modifiers& modifiers);
void sendPointer(const ImVec2& place);
void sendButton(int button, bool down);
void sendWheel(const ImVec2& notches);

// Call this before each frame.
void forgetEditsOfIdleField();

struct FontSource {
    std::string_view bytes;
    int index = 0;                // within a collection
    float size = 1;               // as a multiple of the first font's
    std::vector<ImWchar> ranges;  // first and last letters in pairs, and then 0
};

// Call this between frames. Each letter is taken from the first source that has it; sources must outlive their use.
// With none, Dear ImGui's own font serves. Sizes are in points.
struct FontSizes {
    float usual;
    float small;
    float icons;
};
void setFonts(std::span<const FontSource> sources, const FontSource& icons, const FontSizes& sizes,
              float pixelsToAPoint);
enum class Font { Usual, Small, Icons };
inline ImFont* fontOf(Font font) { return ImGui::GetIO().Fonts->Fonts[int(font)]; }

}  // namespace bspwalk::versions
