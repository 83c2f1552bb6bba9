#pragma once

#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "geometry/vector.h"
#include "io/system/files.h"

struct GLFWwindow;

namespace bspwalk {

// The window, its OpenGL context (which has no depth buffer), and Dear ImGui on top of them.
class Window {
public:
    explicit Window(const glm::ivec2& size);  // throws Failure, as when there is no display
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    // Waits up to `seconds`, or for ever if that is negative. Returns whether anything came that calls for a frame.
    bool waitForInput(double seconds);
    void beginFrame();
    // Draws the interface over whatever was drawn since beginFrame(), and shows it.
    void endFrame();

    // Each tells of something once.
    bool takeCloseRequest();
    std::vector<Path> takeDroppedFiles() { return std::exchange(dropped_, {}); }

    void setTitle(const std::string& title);
    bool minimised() const;
    // As the constructor takes it: in the pixels of an ordinary screen.
    std::pair<int, int> size() const;

private:
    struct Event {
        enum Kind { Move, Button, Scroll, Key, Character } kind;
        int code = 0;
        bool down = false;
        float x = 0;
        float y = 0;
    };

    void listen();
    void feedInput();
    void followScale();

    GLFWwindow* window_ = nullptr;
    std::deque<Event> events_;
    std::vector<Path> dropped_;
    std::string title_;
    bool disturbed_ = true;
    float scale_ = 0;
    Event pointer_{Event::Move, 0, false, -1e9F, -1e9F};
    unsigned buttons_ = 0;
};

}  // namespace bspwalk
