#pragma once

#include "ui/window.h"

struct GLFWwindow;
struct GLFWcursor;

namespace bspwalk {

class GlfwWindow : public Window {
public:
    // In a smaller window the panel and the dialogs do not fit. Sizes are in the pixels of an ordinary screen.
    static constexpr glm::ivec2 kMinSize{640, 400};

    explicit GlfwWindow(const glm::ivec2& size);  // throws Failure, as when there is no display
    ~GlfwWindow() override;

    // Waits up to `seconds`, which may be infinite. Returns whether anything came that calls for a frame.
    bool waitForInput(double seconds);

    bool takeCloseRequest() override;
    void capturePointer(bool captured) override;
    bool minimised() const override;

private:
    Extent extent() const override;
    KeyboardLayout layout() const override;
    void takeScale(float pointsToAnOrdinaryPixel) override;
    void showTitle(const std::string& title) override;
    void present(ImGuiMouseCursor cursor) override;

    void listen();
    void hear(InputEvent event);
    Vec2 pointer() const;
    void bringPointerBack();
    void hearPointer();

    GLFWwindow* window_ = nullptr;
    std::array<GLFWcursor*, ImGuiMouseCursor_COUNT> cursors_{};  // null for the arrow
    std::optional<double> deafSince_;  // when events were last asked for; unset while they are being waited for
    bool captured_ = false;
    Vec2 capturedAt_{0};
    Vec2 shift_{0};  // added to a captured pointer's place
    bool knowsPointer_ = false;
};

}  // namespace bspwalk
