#include "ui/versions.h"

#ifndef __EMSCRIPTEN__
#include <GLFW/glfw3.h>
#endif
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <cmath>
#include <cstdlib>

namespace bspwalk::versions {
namespace {

void addFont(std::span<const FontSource> sources, float size) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = size;
    if (sources.empty() || sources[0].bytes.empty()) atlas.AddFontDefault(&config);
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    for (const FontSource& source : sources) {
        config.FontNo = source.index;
        config.MergeMode = &source != sources.data();
        if (source.bytes.empty()) continue;
        atlas.AddFontFromMemoryTTF(const_cast<char*>(source.bytes.data()), int(source.bytes.size()), size * source.size,
                                   &config, source.ranges.data());
    }
}

}  // namespace

#ifndef __EMSCRIPTEN__

// From 3.4, GLFW would try Wayland first, whose library complains on standard error if there is none.
void choosePlatform() {
#ifdef GLFW_PLATFORM_X11
    const bool onlyX11 = std::getenv("WAYLAND_DISPLAY") == nullptr && std::getenv("WAYLAND_SOCKET") == nullptr &&
                         std::getenv("DISPLAY") != nullptr;
    if (onlyX11 && glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE) {
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
#endif
}

void nameApplication(const char* name) {
    glfwWindowHintString(GLFW_X11_CLASS_NAME, name);
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, name);
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, name);
#endif
}

#endif

// An older Dear ImGui keeps a field's undo steps even if we then give it other text, and undoing writes out of bounds.
void forgetEditsOfIdleField() {
#if IMGUI_VERSION_NUM < 19000
    ImGuiContext& context = *ImGui::GetCurrentContext();
    if (context.ActiveId == context.InputTextState.ID) return;
    auto& steps = context.InputTextState.Stb.undostate;
    steps.undo_point = 0;
    steps.undo_char_point = 0;
    steps.redo_point = short(std::size(steps.undo_rec));
    steps.redo_char_point = int(std::size(steps.undo_char));
#endif
}

void connect(const Clipboard& clipboard) {
    static Clipboard kept;
    kept = clipboard;
    ImGuiIO& io = ImGui::GetIO();
    const auto get = [](auto* /*context*/) { return kept.read(); };
    const auto set = [](auto* /*context*/, const char* text) { kept.write(text); };
#if IMGUI_VERSION_NUM >= 19110
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = get;
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = set;
#else
    io.GetClipboardTextFn = get;
    io.SetClipboardTextFn = set;
#endif
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false;
#else
    for (int key = 0; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
#endif
}

#if IMGUI_VERSION_NUM >= 18700

void sendKey(ImGuiKey key, bool down) { ImGui::GetIO().AddKeyEvent(key, down); }
void sendPointer(const ImVec2& place) { ImGui::GetIO().AddMousePosEvent(place.x, place.y); }
void sendButton(int button, bool down) { ImGui::GetIO().AddMouseButtonEvent(button, down); }
void sendWheel(const ImVec2& notches) { ImGui::GetIO().AddMouseWheelEvent(notches.x, notches.y); }

void sendModifiers(const Modifiers& modifiers) {
#if IMGUI_VERSION_NUM >= 18900
    const ImGuiKey keys[] = {ImGuiMod_Ctrl, ImGuiMod_Shift, ImGuiMod_Alt};
#else
    const ImGuiKey keys[] = {ImGuiKey_ModCtrl, ImGuiKey_ModShift, ImGuiKey_ModAlt};
#endif
    sendKey(keys[0], modifiers.ctrl);
    sendKey(keys[1], modifiers.shift);
    sendKey(keys[2], modifiers.alt);
}

#else

void sendKey(ImGuiKey key, bool down) { ImGui::GetIO().KeysDown[key] = down; }
void sendPointer(const ImVec2& place) { ImGui::GetIO().MousePos = place; }
void sendButton(int button, bool down) { ImGui::GetIO().MouseDown[button] = down; }

void sendWheel(const ImVec2& notches) {
    ImGui::GetIO().MouseWheelH += notches.x;
    ImGui::GetIO().MouseWheel += notches.y;
}

void sendModifiers(const Modifiers& modifiers) {
    ImGuiIO& io = ImGui::GetIO();
    io.KeyCtrl = modifiers.ctrl;
    io.KeyShift = modifiers.shift;
    io.KeyAlt = modifiers.alt;
}

#endif

#ifdef IMGUI_HAS_TEXTURES

// Letters are drawn as they are needed, at the framebuffer's density.
void setFonts(std::span<const FontSource> sources, const FontSource& icons, const FontSizes& sizes,
              float /*pixelsToAPoint*/) {
    ImGui::GetIO().Fonts->Clear();  // the texture too, or old letters would show at the edges of new ones
    addFont(sources, sizes.usual);
    addFont(sources, sizes.small);
    addFont({&icons, 1}, sizes.icons);
    ImGui::GetStyle().FontSizeBase = sizes.usual;
}

#else

// Only the font's texture is made again. Version 1.86 forgets that its vertex buffers are empty if they are too, and
// then draws nothing.
void setFonts(std::span<const FontSource> sources, const FontSource& icons, const FontSizes& sizes,
              float pixelsToAPoint) {
    ImGuiIO& io = ImGui::GetIO();
    const bool wasUploaded = io.Fonts->IsBuilt();
    io.Fonts->Clear();
    addFont(sources, std::round(sizes.usual * pixelsToAPoint));
    addFont(sources, std::round(sizes.small * pixelsToAPoint));
    addFont({&icons, 1}, std::round(sizes.icons * pixelsToAPoint));
    io.FontGlobalScale = 1 / pixelsToAPoint;
    if (!wasUploaded) return;
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
}

#endif

}  // namespace bspwalk::versions
