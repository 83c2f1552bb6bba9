#pragma once

#include "gl/object.h"

namespace bspwalk {

// The depth buffer that only tangles use. No other drawing has one, so it is lent to the target for one frame.
class TangleDepths {
public:
    // Attaches it, cleared, to the framebuffer that is bound. It is never cleared between tangles: one that was painted
    // earlier is farther along every ray.
    void attach(int width, int height);
    static void detach();

private:
    GlRenderbuffer buffer_;
    int width_ = 0;
    int height_ = 0;
};

}  // namespace bspwalk
