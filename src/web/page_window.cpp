#include "web/page_window.h"

#include <emscripten/html5_webgl.h>

#include "web/host.h"

namespace bspwalk {
namespace {

Modifiers modifiersOf(int bits) { return {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0}; }

}  // namespace

PageWindow::PageWindow(bool isForTouch) {
    if (isForTouch) beForTouch();
    EmscriptenWebGLContextAttributes wanted;
    emscripten_webgl_init_context_attributes(&wanted);
    wanted.majorVersion = 2;
    wanted.alpha = wanted.depth = wanted.antialias = false;
    // Or Chromium would clear it at the first triangle of a frame, after a resting picture has been copied in.
    wanted.preserveDrawingBuffer = true;
    wanted.powerPreference = EM_WEBGL_POWER_PREFERENCE_HIGH_PERFORMANCE;
    const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_create_context("#view", &wanted);
    if (context <= 0) {
        throw Failure(
            "This needs WebGL 2, which this browser lacks or has turned off. Try a newer one, or turn on "
            "graphics acceleration in its settings.");
    }
    emscripten_webgl_make_context_current(context);
    start();
}

// A page cannot read the clipboard. What is pasted comes as typing.
void PageWindow::start() {
    const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_get_current_context();
    for (const char* extension : {"EXT_texture_filter_anisotropic", "WEBGL_debug_renderer_info"}) {
        emscripten_webgl_enable_extension(context, extension);
    }
    if (!emscripten_webgl_enable_extension(context, "EXT_color_buffer_float")) {
        throw Failure("This browser's WebGL 2 cannot draw the shadows' maps: it lacks EXT_color_buffer_float.");
    }
    startInterface("#version 300 es",
                   {[] { return ""; }, [](const char* text) { host().call<void>("copy", std::string(text)); }});
}

void PageWindow::regainContext() {
    start();
    disturb();
}

void PageWindow::hearNow(InputEvent event) {
    event.earliest = event.latest = now();
    hear(event);
}

void PageWindow::hearMove(float x, float y, bool jumps) {
    hearNow({.kind = InputEvent::Move, .jumps = jumps, .amount = {x, y}});
}

void PageWindow::hearButton(int button, bool down, int modifiers) {
    hearNow({.kind = InputEvent::Button, .modifiers = modifiersOf(modifiers), .button = button, .down = down});
}

void PageWindow::hearWheel(float x, float y) { hearNow({.kind = InputEvent::Wheel, .amount = {x, y}}); }

void PageWindow::hearKey(int place, bool down, bool repeats, int modifiers) {
    hearNow({.kind = InputEvent::KeyChange,
             .modifiers = modifiersOf(modifiers),
             .key = KeyPlace(place),
             .down = down,
             .repeats = repeats});
}

void PageWindow::hearTyping(uint32_t letter) { hearNow({.kind = InputEvent::Typing, .typed = letter}); }

void PageWindow::learnKey(int place, uint32_t letter) {
    const auto key = layout_.find(KeyPlace(place));
    if (key == layout_.end()) return;
    for (auto& [other, typed] : layout_) {
        if (typed == letter) typed = key->second;
    }
    key->second = letter;
}

Window::Extent PageWindow::extent() const {
    const auto canvas = host().call<emscripten::val>("fitCanvas");
    const glm::ivec2 points(canvas["clientWidth"].as<int>(), canvas["clientHeight"].as<int>());
    const glm::ivec2 pixels(canvas["width"].as<int>(), canvas["height"].as<int>());
    return {glm::max(points, 1), pixels, host().call<float>("pixelRatio")};
}

void PageWindow::showTitle(const std::string& title) { host().call<void>("setTitle", title); }

// The browser shows the canvas once the frame's script has ended.
void PageWindow::present(ImGuiMouseCursor cursor) {
    const char* shape = cursor == ImGuiMouseCursor_TextInput ? "text" : "";
    if (cursor == ImGuiMouseCursor_ResizeEW) shape = "ew-resize";
    if (cursor == ImGuiMouseCursor_ResizeNS) shape = "ns-resize";
    host().call<void>("showCursor", std::string(shape), ImGui::GetIO().WantTextInput);
}

}  // namespace bspwalk
