#pragma once

#include <imgui.h>

#include <span>
#include <string_view>
#include <vector>

#include "workspace/input/keyboard.h"

// All that differs between Dear ImGui 1.86 and 1.92, and between GLFW 3.3 and 3.5.
namespace bspwalk::versions {

// Before GLFW starts.
void choosePlatform();
// Before the window is made.
void nameApplication(const char* name);

struct Clipboard {
    const char* (*read)();
    void (*write)(const char* text);
};
// Once Dear ImGui has a context.
void connect(const Clipboard& clipboard);

// Between frames. Dear ImGui takes all that it is sent in the next frame, so each key or button may change only once.
void sendKey(ImGuiKey key, bool down);
void sendModifiers(const Modifiers& modifiers);
void sendPointer(const ImVec2& place);
void sendButton(int button, bool down);
void sendWheel(const ImVec2& notches);

struct FontSource {
    std::string_view bytes;
    int index = 0;                // within a collection
    float size = 1;               // as a multiple of the first font's
    std::vector<ImWchar> ranges;  // first and last letters in pairs, and then 0
};

// Between frames. Each letter is taken from the first source that has it; they must outlive their use. With none, Dear
// ImGui's own font serves. Sizes are in points.
void setFonts(std::span<const FontSource> sources, float size, float titleSize, float pixelsToAPoint);
void pushTitleFont();

}  // namespace bspwalk::versions
