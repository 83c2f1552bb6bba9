#pragma once

#include "ui/window.h"

namespace bspwalk {

// The page's canvas. Its scripts report the input, in CSS pixels; modifiers are 1 for Ctrl, 2 for Shift and 4 for Alt.
class PageWindow : public Window {
public:
    explicit PageWindow(bool isForTouch);  // throws Failure if there is no WebGL 2

    using Window::disturb, Window::hearStick, Window::takeNews;

    void hearMove(float x, float y, bool jumps);
    void hearButton(int button, bool down, int modifiers);
    void hearWheel(float x, float y);
    // `place` is a KeyPlace.
    void hearKey(int place, bool down, bool repeats, int modifiers);
    void hearTyping(uint32_t letter);
    // A page learns the layout a key at a time. The key that had this letter takes the one that this key had.
    void learnKey(int place, uint32_t letter);

    static void loseContext() { stopInterface(); }
    void regainContext();

private:
    Extent extent() const override;
    KeyboardLayout layout() const override { return layout_; }
    void showTitle(const std::string& title) override;
    void present(ImGuiMouseCursor cursor) override;

    void start();
    void hearNow(InputEvent event);

    KeyboardLayout layout_ = usLayout();
};

}  // namespace bspwalk
