#pragma once

#include <vector>

#include "gl/object.h"
#include "gl/state.h"

namespace bspwalk {

// The depth buffers that only tangles use. No other drawing has one, so one is lent to the target for a frame.
class TangleDepths {
public:
    // An Attachment attaches a cleared depth buffer to the bound framebuffer while it lives. The buffer needs no
    // clearing between tangles, since one that was painted earlier is farther along every ray.
    class Attachment {
    public:
        explicit Attachment(TangleDepths& depths);
        ~Attachment();
        Attachment(const Attachment&) = delete;
        Attachment& operator=(const Attachment&) = delete;
    };

private:
    struct Buffer {
        glm::ivec2 size;
        int samples;
        GlRenderbuffer storage;
    };

    GLuint bufferFor(const BoundTarget& target);

    std::vector<Buffer> buffers_;  // the one that was last used is last
};

}  // namespace bspwalk
