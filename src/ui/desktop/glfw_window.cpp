#include "ui/window.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>

#include "base/failure.h"
#include "gl/context.h"
#include "io/system/text.h"
#include "ui/versions.h"
#include "ui/widgets/theme.h"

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

Window& ownerOf(GLFWwindow* window) { return *static_cast<Window*>(glfwGetWindowUserPointer(window)); }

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

KeyboardLayout currentLayout() {
    KeyboardLayout layout;
    for (const auto& [key, typed] : usLayout()) {
        const char* name = glfwGetKeyName(int(key), 0);
        const std::u32string letters = codePointsOf(name != nullptr ? name : "");
        if (letters.size() == 1) layout[key] = letters[0];
    }
    return layout;
}

}  // namespace

Window::Window(const glm::ivec2& size) {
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
    window_ =
        glfwCreateWindow(std::max(size.x, kLeastSize.x), std::max(size.y, kLeastSize.y), "bspwalk", nullptr, nullptr);
    if (window_ == nullptr) {
        const std::string cause = lastGlfwError();
        glfwTerminate();
        throw Failure(fmt::format("cannot open a window with OpenGL 3.3 ({}); 'bspwalk render' needs none", cause));
    }
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    loadOpenGl(glfwGetProcAddress);
    textCursor_ = glfwCreateStandardCursor(GLFW_IBEAM_CURSOR);
    listen();

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().UserData = &widgets_;
    versions::connect();
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void Window::listen() {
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
        ownerOf(window).widgets_.fonts.need(character);
        ownerOf(window).hear({.kind = InputEvent::Typing, .typed = character});
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        ownerOf(window).dropped_.assign(paths, paths + count);
    });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { ownerOf(window).disturbed_ = true; });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int, int) { ownerOf(window).disturbed_ = true; });
    glfwSetWindowContentScaleCallback(window_,
                                      [](GLFWwindow* window, float, float) { ownerOf(window).disturbed_ = true; });
}

void Window::hear(InputEvent event) {
    event.latest = clock_.seconds();
    event.earliest = deafSince_.value_or(event.latest);
    if (event.kind == InputEvent::Move) {
        event.amount = {event.amount.x + float(shift_.x), event.amount.y + float(shift_.y)};
    }
    knowsPointer_ |= event.kind == InputEvent::Move;
    input_.add(event);
}

Vec2 Window::pointer() const {
    Vec2 place(0);
    glfwGetCursorPos(window_, &place.x, &place.y);
    return place;
}

// A captured pointer is let go only some frames after its button is, and by then another drag may have begun. That one
// too must start from where the pointer will be put back.
void Window::bringPointerBack() {
    if (!captured_) return;
    shift_ = capturedAt_ - pointer();
    hearPointer();
}

void Window::hearPointer() {
    const Vec2 place = pointer();
    hear({.kind = InputEvent::Move, .jumps = true, .amount = {float(place.x), float(place.y)}});
}

bool Window::waitForInput(double seconds) {
    const auto hasNews = [this] {
        return disturbed_ || widgets_.fonts.areStale() || input_.wantsFrame() || !dropped_.empty() ||
               glfwWindowShouldClose(window_) != 0;
    };
    // What came during the last frame is older than it looks; what is waited for is heard of at once.
    glfwPollEvents();
    deafSince_.reset();
    if (!hasNews() && seconds == kInfinity) glfwWaitEvents();
    if (!hasNews() && seconds > 0 && seconds < kInfinity) glfwWaitEventsTimeout(seconds);
    deafSince_ = clock_.seconds();
    const bool news = hasNews();
    disturbed_ = false;
    return news;
}

// X11 gives a dense screen's window in pixels, and other systems in larger points.
void Window::followScreen() {
    glm::ivec2 points;
    glm::ivec2 pixels;
    float scale = 1;
    glfwGetWindowSize(window_, &points.x, &points.y);
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    glfwGetWindowContentScale(window_, &scale, nullptr);
    const glm::vec2 density = glm::vec2(glm::max(pixels, 1)) / glm::vec2(glm::max(points, 1));
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {float(points.x), float(points.y)};
    io.DisplayFramebufferScale = {density.x, density.y};

    // At a fractional scale the density wavers with the rounding of the window's size.
    const bool rescaled = scale != scale_ || std::abs(density.x - pixelsToAPoint_) > 0.05F;
    if (rescaled) {
        scale_ = scale;
        pixelsToAPoint_ = density.x;
        const glm::ivec2 least = glm::round(glm::vec2(kLeastSize) * (scale_ / pixelsToAPoint_));
        glfwSetWindowSizeLimits(window_, least.x, least.y, GLFW_DONT_CARE, GLFW_DONT_CARE);
        applyTheme(scale_ / pixelsToAPoint_);
    }
    if (rescaled || widgets_.fonts.areStale()) widgets_.fonts.load(scale_ / pixelsToAPoint_, pixelsToAPoint_);
}

void Window::beginFrame() {
    followScreen();
    ImGui_ImplOpenGL3_NewFrame();
    const double now = clock_.seconds();
    ImGui::GetIO().DeltaTime = float(std::max(now - std::exchange(lastFrame_, now), 1e-6));
    input_.setLayout(currentLayout());
    const bool fieldIsComing = widgets_.framesToFocus > 0 && !ImGui::GetIO().WantTextInput;
    widgets_.framesToFocus = fieldIsComing ? widgets_.framesToFocus - 1 : 0;
    input_.feed(fieldIsComing);
    ImGui::NewFrame();
}

void Window::endFrame() {
    glfwSetCursor(window_, ImGui::GetMouseCursor() == ImGuiMouseCursor_TextInput ? textCursor_ : nullptr);
    ImGui::Render();
    widgets_.controls.endFrame();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

bool Window::takeCloseRequest() {
    const bool requested = glfwWindowShouldClose(window_) != 0;
    glfwSetWindowShouldClose(window_, GLFW_FALSE);
    return requested;
}

void Window::capturePointer(bool captured) {
    if (captured == std::exchange(captured_, captured)) return;
    if (captured) capturedAt_ = pointer();
    glfwSetInputMode(window_, GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
    shift_ = Vec2(0);
    if (!captured) hearPointer();
}

void Window::setTitle(const std::string& title) {
    if (title != title_) glfwSetWindowTitle(window_, title.c_str());
    title_ = title;
}

glm::ivec2 Window::size() const {
    glm::ivec2 pixels;
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    return glm::round(glm::vec2(pixels) / std::max(scale_, 1.0F));
}

bool Window::minimised() const { return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0; }

}  // namespace bspwalk
