#include "ui/window.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>

#include "base/failure.h"
#include "gl/context.h"
#include "ui/widgets/theme.h"

namespace bspwalk {
namespace {

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

void readModifiers(ImGuiIO& io) {
    io.KeyCtrl = io.KeysDown[GLFW_KEY_LEFT_CONTROL] || io.KeysDown[GLFW_KEY_RIGHT_CONTROL];
    io.KeyShift = io.KeysDown[GLFW_KEY_LEFT_SHIFT] || io.KeysDown[GLFW_KEY_RIGHT_SHIFT];
    io.KeyAlt = io.KeysDown[GLFW_KEY_LEFT_ALT];
}

Window& ownerOf(GLFWwindow* window) { return *static_cast<Window*>(glfwGetWindowUserPointer(window)); }

}  // namespace

Window::Window(const glm::ivec2& size) {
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
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "bspwalk");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "bspwalk");
    window_ = glfwCreateWindow(size.x, size.y, "bspwalk", nullptr, nullptr);
    if (window_ == nullptr) {
        const std::string cause = lastGlfwError();
        glfwTerminate();
        throw Failure(fmt::format("cannot open a window with OpenGL 3.3 ({}); 'bspwalk render' needs none", cause));
    }
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    loadOpenGl(glfwGetProcAddress);
    listen();

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window_, false);
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void Window::listen() {
    glfwSetWindowUserPointer(window_, this);
    glfwSetCursorPosCallback(window_, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).events_.push_back({Event::Move, 0, false, float(x), float(y)});
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int /*modifiers*/) {
        double x = 0;
        double y = 0;
        glfwGetCursorPos(window, &x, &y);
        Window& owner = ownerOf(window);
        // A window that opens under a resting pointer has had no word of where it is.
        if (owner.events_.empty() && owner.pointer_.x < -1e8F) {
            owner.events_.push_back({Event::Move, 0, false, float(x), float(y)});
        }
        owner.events_.push_back({Event::Button, button, action == GLFW_PRESS});
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).events_.push_back({Event::Scroll, 0, false, float(x), float(y)});
    });
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int /*scancode*/, int action, int /*modifiers*/) {
        if (key >= 0 && action != GLFW_REPEAT) {
            ownerOf(window).events_.push_back({Event::Key, key, action == GLFW_PRESS});
        }
    });
    glfwSetCharCallback(window_, [](GLFWwindow* window, unsigned character) {
        ownerOf(window).events_.push_back({Event::Character, int(character)});
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        ownerOf(window).dropped_.assign(paths, paths + count);
    });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { ownerOf(window).disturbed_ = true; });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int, int) { ownerOf(window).disturbed_ = true; });
    glfwSetWindowContentScaleCallback(window_,
                                      [](GLFWwindow* window, float, float) { ownerOf(window).disturbed_ = true; });
}

bool Window::waitForInput(double seconds) {
    if (seconds == 0 || disturbed_ || !events_.empty()) {
        glfwPollEvents();
    } else if (seconds < 0) {
        glfwWaitEvents();
    } else {
        glfwWaitEventsTimeout(seconds);
    }
    return std::exchange(disturbed_, false) || !events_.empty() || !dropped_.empty() ||
           glfwWindowShouldClose(window_) != 0;
}

// This version of Dear ImGui samples the devices once a frame, and so would miss a click or a tap that falls within a
// slow one. It is given the events in order instead, stopping wherever one would hide another.
void Window::feedInput() {
    ImGuiIO& io = ImGui::GetIO();
    // A modifier that is let go in the very frame of its key still counts for that frame.
    readModifiers(io);
    bool moved = false;
    bool clicked = false;
    std::vector<int> keysChanged;
    for (; !events_.empty() && !clicked; events_.pop_front()) {
        const Event& event = events_.front();
        if (event.kind == Event::Button && (moved || !keysChanged.empty())) break;
        if (event.kind == Event::Key && std::ranges::count(keysChanged, event.code) > 0) break;
        if (event.kind == Event::Move && (io.MouseWheel != 0 || !keysChanged.empty())) break;
        switch (event.kind) {
            case Event::Move:
                pointer_ = event;
                moved = true;
                break;
            case Event::Button:
                buttons_ = (buttons_ & ~(1U << event.code)) | unsigned{event.down} << event.code;
                clicked = true;
                break;
            case Event::Scroll:
                io.MouseWheelH += event.x;
                io.MouseWheel += event.y;
                break;
            case Event::Key:
                io.KeysDown[event.code] = event.down;
                keysChanged.push_back(event.code);
                if (!event.down) break;
                readModifiers(io);
                break;
            case Event::Character: io.AddInputCharacter(event.code); break;
        }
    }
    io.MousePos = {pointer_.x, pointer_.y};
    for (int button = 0; button < ImGuiMouseButton_COUNT; ++button) {
        io.MouseDown[button] = (buttons_ >> button & 1U) != 0;
    }
}

// X11 gives a dense screen's window in pixels, and other systems in larger points.
void Window::followScale() {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    if (scale == scale_) return;
    scale_ = scale;
    int points = 1;
    int pixels = 1;
    glfwGetWindowSize(window_, &points, nullptr);
    glfwGetFramebufferSize(window_, &pixels, nullptr);
    applyTheme(scale, points > 0 && pixels > 0 ? float(pixels) / float(points) : 1);
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    ImGui_ImplOpenGL3_CreateDeviceObjects();
}

void Window::beginFrame() {
    followScale();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    feedInput();
    ImGui::NewFrame();
}

void Window::endFrame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

bool Window::takeCloseRequest() {
    const bool requested = glfwWindowShouldClose(window_) != 0;
    glfwSetWindowShouldClose(window_, GLFW_FALSE);
    return requested;
}

void Window::setTitle(const std::string& title) {
    if (title != title_) glfwSetWindowTitle(window_, title.c_str());
    title_ = title;
}

std::pair<int, int> Window::size() const {
    glm::ivec2 pixels;
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    return {int(std::lround(float(pixels.x) / std::max(scale_, 1.0F))),
            int(std::lround(float(pixels.y) / std::max(scale_, 1.0F)))};
}

bool Window::minimised() const { return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0; }

}  // namespace bspwalk
