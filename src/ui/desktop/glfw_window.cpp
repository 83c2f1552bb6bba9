#include "ui/desktop/glfw_window.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/failure.h"
#include "gl/context.h"
#include "system/text.h"
#include "ui/versions.h"

namespace bspwalk {
namespace {

static_assert(int(usKey('a')) == GLFW_KEY_A && int(usKey('[')) == GLFW_KEY_LEFT_BRACKET &&
              int(KeyPlace::Escape) == GLFW_KEY_ESCAPE && int(KeyPlace::End) == GLFW_KEY_END &&
              int(KeyPlace::F1) == GLFW_KEY_F1 && int(KeyPlace::F12) == GLFW_KEY_F12 &&
              int(KeyPlace::KeypadEnter) == GLFW_KEY_KP_ENTER);

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

GlfwWindow& ownerOf(GLFWwindow* window) { return *static_cast<GlfwWindow*>(glfwGetWindowUserPointer(window)); }

Modifiers modifiersOf(int bits) {
    return {(bits & GLFW_MOD_CONTROL) != 0, (bits & GLFW_MOD_SHIFT) != 0, (bits & GLFW_MOD_ALT) != 0};
}

// A modifier's own event carries the state from before it. Caps Lock may have been made into Ctrl.
Modifiers modifiersAfter(int key, bool down, int bits) {
    Modifiers modifiers = modifiersOf(bits);
    if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) modifiers.shift = down;
    if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL || key == GLFW_KEY_CAPS_LOCK) {
        modifiers.ctrl &= down;
    }
    if (key == GLFW_KEY_LEFT_ALT || key == GLFW_KEY_RIGHT_ALT) modifiers.alt &= down;
    return modifiers;
}

const char* readClipboard() {
    const char* text = glfwGetClipboardString(nullptr);
    return text != nullptr ? text : "";
}

}  // namespace

GlfwWindow::GlfwWindow(const glm::ivec2& size) {
    versions::choosePlatform();
    if (glfwInit() == GLFW_FALSE) {
        throw Failure(
            fmt::format("there is no display to open a window on ({}). To draw a picture without one, try "
                        "'bspwalk render demo -o demo.png'",
                        lastGlfwError()));
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);  // or a Wayland compositor would show the desktop through glass
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    versions::nameApplication("bspwalk");
    window_ = glfwCreateWindow(std::max(size.x, kMinSize.x), std::max(size.y, kMinSize.y), "bspwalk", nullptr, nullptr);
    if (window_ == nullptr) {
        const std::string cause = lastGlfwError();
        glfwTerminate();
        throw Failure(fmt::format("cannot open a window with OpenGL 3.3 ({}); 'bspwalk render' needs none", cause));
    }
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    loadOpenGl(glfwGetProcAddress);
    cursors_[ImGuiMouseCursor_TextInput] = glfwCreateStandardCursor(GLFW_IBEAM_CURSOR);
    cursors_[ImGuiMouseCursor_ResizeEW] = glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR);
    cursors_[ImGuiMouseCursor_ResizeNS] = glfwCreateStandardCursor(GLFW_VRESIZE_CURSOR);
    listen();
    startInterface("#version 330 core",
                   {readClipboard, [](const char* text) { glfwSetClipboardString(nullptr, text); }});
}

GlfwWindow::~GlfwWindow() {
    stopInterface();
    glfwTerminate();
}

void GlfwWindow::listen() {
    glfwSetWindowUserPointer(window_, this);
    glfwSetCursorPosCallback(window_, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).hear({.kind = InputEvent::Move, .amount = {float(x), float(y)}});
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int bits) {
        if (button >= ImGuiMouseButton_COUNT) return;
        // A window that opens under a resting pointer has had no word of where it is.
        if (!ownerOf(window).knowsPointer_) ownerOf(window).hearPointer();
        ownerOf(window).hear({.kind = InputEvent::Button,
                              .modifiers = modifiersOf(bits),
                              .button = button,
                              .down = action == GLFW_PRESS});
        if (action == GLFW_RELEASE) ownerOf(window).bringPointerBack();
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).hear({.kind = InputEvent::Wheel, .amount = {float(x), float(y)}});
    });
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int /*scancode*/, int action, int bits) {
        const bool down = action != GLFW_RELEASE;
        ownerOf(window).hear({.kind = InputEvent::KeyChange,
                              .modifiers = modifiersAfter(key, down, bits),
                              .key = KeyPlace(std::max(key, 0)),
                              .down = down,
                              .repeats = action == GLFW_REPEAT});
    });
    glfwSetCharCallback(window_, [](GLFWwindow* window, unsigned character) {
        ownerOf(window).hear({.kind = InputEvent::Typing, .typed = character});
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        ownerOf(window).hearDrop({paths, paths + count});
    });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { ownerOf(window).disturb(); });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int, int) { ownerOf(window).disturb(); });
    glfwSetWindowContentScaleCallback(window_, [](GLFWwindow* window, float, float) { ownerOf(window).disturb(); });
}

void GlfwWindow::hear(InputEvent event) {
    event.latest = now();
    event.earliest = deafSince_.value_or(event.latest);
    if (event.kind == InputEvent::Move) {
        event.amount = {event.amount.x + float(shift_.x), event.amount.y + float(shift_.y)};
    }
    knowsPointer_ |= event.kind == InputEvent::Move;
    Window::hear(event);
}

Vec2 GlfwWindow::pointer() const {
    Vec2 place(0);
    glfwGetCursorPos(window_, &place.x, &place.y);
    return place;
}

// A captured pointer is let go only some frames after its button is, and by then another drag may have begun. That one
// too must start from where the pointer will be put back.
void GlfwWindow::bringPointerBack() {
    if (!captured_) return;
    shift_ = capturedAt_ - pointer();
    hearPointer();
}

void GlfwWindow::hearPointer() {
    const Vec2 place = pointer();
    hear({.kind = InputEvent::Move, .jumps = true, .amount = {float(place.x), float(place.y)}});
}

bool GlfwWindow::waitForInput(double seconds) {
    const auto isQuiet = [this] { return !hasNews() && glfwWindowShouldClose(window_) == 0; };
    // What came during the last frame is older than it looks; what is waited for is heard of at once.
    glfwPollEvents();
    deafSince_.reset();
    if (isQuiet() && seconds == kInfinity) glfwWaitEvents();
    if (isQuiet() && seconds > 0 && seconds < kInfinity) glfwWaitEventsTimeout(seconds);
    deafSince_ = now();
    return takeNews() || glfwWindowShouldClose(window_) != 0;
}

Window::Extent GlfwWindow::extent() const {
    Extent found{};
    glfwGetWindowSize(window_, &found.points.x, &found.points.y);
    glfwGetFramebufferSize(window_, &found.pixels.x, &found.pixels.y);
    glfwGetWindowContentScale(window_, &found.scale, nullptr);
    return found;
}

KeyboardLayout GlfwWindow::layout() const {
    KeyboardLayout layout;
    for (const auto& [key, typed] : usLayout()) {
        const char* name = glfwGetKeyName(int(key), 0);
        const std::u32string letters = codePointsOf(name != nullptr ? name : "");
        if (letters.size() == 1) layout[key] = letters[0];
    }
    return layout;
}

void GlfwWindow::takeScale(float pointsToAnOrdinaryPixel) {
    const glm::ivec2 least = glm::round(glm::vec2(kMinSize) * pointsToAnOrdinaryPixel);
    glfwSetWindowSizeLimits(window_, least.x, least.y, GLFW_DONT_CARE, GLFW_DONT_CARE);
}

void GlfwWindow::present(ImGuiMouseCursor cursor) {
    glfwSetCursor(window_, cursor >= 0 ? cursors_[cursor] : nullptr);
    glfwSwapBuffers(window_);
}

bool GlfwWindow::takeCloseRequest() {
    const bool requested = glfwWindowShouldClose(window_) != 0;
    glfwSetWindowShouldClose(window_, GLFW_FALSE);
    return requested;
}

void GlfwWindow::capturePointer(bool captured) {
    if (captured == std::exchange(captured_, captured)) return;
    if (captured) capturedAt_ = pointer();
    glfwSetInputMode(window_, GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
    shift_ = Vec2(0);
    if (!captured) hearPointer();
}

void GlfwWindow::showTitle(const std::string& title) { glfwSetWindowTitle(window_, title.c_str()); }

bool GlfwWindow::minimised() const { return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0; }

}  // namespace bspwalk
