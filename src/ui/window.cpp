#include "ui/window.h"

#include <imgui_impl_opengl3.h>

#include <algorithm>

#include "ui/versions.h"
#include "ui/widgets/theme.h"

namespace bspwalk {

void Window::startInterface(const char* shaderVersion, const versions::Clipboard& clipboard) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().UserData = &widgets_;
    versions::connect(clipboard);
    ImGui_ImplOpenGL3_Init(shaderVersion);
    scale_ = 0;
}

void Window::stopInterface() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

void Window::hear(const InputEvent& event) {
    widgets_.fonts.need(event.typed);
    input_.add(event);
}

bool Window::hasNews() const {
    return disturbed_ || widgets_.fonts.areStale() || input_.wantsFrame() || !dropped_.empty();
}

bool Window::takeNews() {
    const bool news = hasNews();
    disturbed_ = false;
    return news;
}

// X11 gives a dense screen's window in pixels, and other systems in larger points.
void Window::followScreen() {
    const auto [points, pixels, scale] = extent();
    const glm::vec2 density = glm::vec2(glm::max(pixels, 1)) / glm::vec2(glm::max(points, 1));
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {float(points.x), float(points.y)};
    io.DisplayFramebufferScale = {density.x, density.y};

    // At a fractional scale the density wavers with the rounding of the window's size.
    const bool rescaled = scale != scale_ || std::abs(density.x - pixelsToAPoint_) > 0.05F;
    if (rescaled) {
        scale_ = scale;
        pixelsToAPoint_ = density.x;
        takeScale(scale_ / pixelsToAPoint_);
        applyTheme(scale_ / pixelsToAPoint_, isForTouch());
    }
    if (rescaled || widgets_.fonts.areStale()) widgets_.fonts.load(scale_ / pixelsToAPoint_, pixelsToAPoint_);
}

void Window::beginFrame() {
    followScreen();
    ImGui_ImplOpenGL3_NewFrame();
    const double start = now();
    ImGui::GetIO().DeltaTime = float(std::max(start - std::exchange(lastFrame_, start), 1e-6));
    input_.setLayout(layout());
    const bool fieldIsComing = widgets_.framesToFocus > 0 && !ImGui::GetIO().WantTextInput;
    widgets_.framesToFocus = fieldIsComing ? widgets_.framesToFocus - 1 : 0;
    input_.feed(fieldIsComing);
    versions::forgetEditsOfIdleField();
    ImGui::NewFrame();
}

void Window::endFrame() {
    const ImGuiMouseCursor cursor = ImGui::GetMouseCursor();
    ImGui::Render();
    widgets_.controls.endFrame();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    present(cursor);
}

void Window::setTitle(const std::string& title) {
    if (std::exchange(title_, title) != title) showTitle(title);
}

glm::ivec2 Window::size() const { return glm::round(glm::vec2(extent().pixels) / std::max(scale_, 1.0F)); }

}  // namespace bspwalk
