#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/stopwatch.h"
#include "geometry/vector.h"
#include "system/files.h"
#include "ui/input_queue.h"
#include "ui/versions.h"
#include "ui/widgets/context.h"

namespace bspwalk {

// What the viewer is shown in: an OpenGL context with no depth buffer, input, and Dear ImGui on top of them. The
// desktop and the browser each have their kind.
class Window {
public:
    Window() = default;
    virtual ~Window() = default;
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    void beginFrame();
    const InputQueue& input() const { return input_; }
    // Draws the interface over whatever was drawn since beginFrame(), and shows it.
    void endFrame();

    // Each of these reports an event once, and then forgets it.
    virtual bool takeCloseRequest() { return false; }
    std::vector<Path> takeDroppedFiles() { return std::exchange(dropped_, {}); }

    // A captured pointer is hidden, and moves on past the edges of the screen.
    virtual void capturePointer(bool /*captured*/) {}
    void setTitle(const std::string& title);
    virtual bool minimised() const { return false; }
    bool isForTouch() const { return widgets_.isForTouch; }
    // Returns the window's size in the pixels of an ordinary screen.
    glm::ivec2 size() const;

protected:
    struct Extent {
        glm::ivec2 points;
        glm::ivec2 pixels;
        float scale;  // of the screen's density to an ordinary one's
    };

    // Call these two while the OpenGL context is current.
    void startInterface(const char* shaderVersion, const versions::Clipboard& clipboard);
    static void stopInterface();
    void hear(const InputEvent& event);
    void hearDrop(std::vector<Path> files) { dropped_ = std::move(files); }
    void hearStick(const Vec3& wish) { input_.setStick(wish); }
    // Call this before the first frame.
    void beForTouch() { widgets_.isForTouch = true; }
    void disturb() { disturbed_ = true; }
    // Returns whether anything has come that calls for a frame.
    bool hasNews() const;
    bool takeNews();
    double now() const { return clock_.seconds(); }

private:
    virtual Extent extent() const = 0;
    virtual KeyboardLayout layout() const = 0;
    virtual void takeScale(float /*pointsToAnOrdinaryPixel*/) {}
    virtual void showTitle(const std::string& title) = 0;
    virtual void present(ImGuiMouseCursor cursor) = 0;

    void followScreen();

    InputQueue input_;
    WidgetContext widgets_;
    std::vector<Path> dropped_;
    std::string title_;
    Stopwatch clock_;
    double lastFrame_ = 0;
    bool disturbed_ = true;
    float scale_ = 0;
    float pixelsToAPoint_ = 1;
};

}  // namespace bspwalk
