#pragma once

#include "gl/object.h"

namespace bspwalk {

// The depth buffer that only tangles use. No other drawing has one, so it is lent to the target for one frame.
class TangleDepths {
public:
    // An Attachment attaches the cleared depth buffer to the bound framebuffer while it lives. The buffer needs no
    // clearing between tangles, since one that was painted earlier is farther along every ray.
    class Attachment {
    public:
        Attachment(TangleDepths& depths, int width, int height);
        ~Attachment();
        Attachment(const Attachment&) = delete;
        Attachment& operator=(const Attachment&) = delete;
    };

private:
    GlRenderbuffer buffer_;
    int width_ = 0;
    int height_ = 0;
};

}  // namespace bspwalk
