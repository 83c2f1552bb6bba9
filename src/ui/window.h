#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/stopwatch.h"
#include "geometry/vector.h"
#include "io/system/files.h"
#include "ui/input_queue.h"
#include "ui/widgets/context.h"

struct GLFWwindow;
struct GLFWcursor;

namespace bspwalk {

// The window, its OpenGL context (which has no depth buffer), and Dear ImGui on top of them.
class Window {
public:
    // Below this the panel and the dialogs no longer fit. Sizes are in the pixels of an ordinary screen.
    static constexpr glm::ivec2 kLeastSize{640, 400};

    explicit Window(const glm::ivec2& size);  // throws Failure, as when there is no display
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    // Waits up to `seconds`, which may be infinite. Returns whether anything came that calls for a frame.
    bool waitForInput(double seconds);

    void beginFrame();
    const InputQueue& input() const { return input_; }
    // Draws the interface over whatever was drawn since beginFrame(), and shows it.
    void endFrame();

    // Each tells of something once.
    bool takeCloseRequest();
    std::vector<Path> takeDroppedFiles() { return std::exchange(dropped_, {}); }

    // A captured pointer is hidden, and moves on past the edges of the screen.
    void capturePointer(bool captured);
    void setTitle(const std::string& title);
    bool minimised() const;
    glm::ivec2 size() const;

private:
    void listen();
    void hear(InputEvent event);
    Vec2 pointer() const;
    void bringPointerBack();
    void hearPointer();
    void followScreen();

    GLFWwindow* window_ = nullptr;
    GLFWcursor* textCursor_ = nullptr;
    InputQueue input_;
    WidgetContext widgets_;
    std::vector<Path> dropped_;
    std::string title_;
    Stopwatch clock_;
    std::optional<double> deafSince_;  // when events were last asked for; unset while they are being waited for
    double lastFrame_ = 0;
    bool disturbed_ = true;
    bool captured_ = false;
    Vec2 capturedAt_{0};
    Vec2 shift_{0};  // added to a captured pointer's place
    bool knowsPointer_ = false;
    float scale_ = 0;
    float pixelsToAPoint_ = 1;
};

}  // namespace bspwalk
