#include "gl/tangle_depths.h"

#include "gl/context.h"

namespace bspwalk {

void TangleDepths::attach(int width, int height) {
    if (width != width_ || height != height_) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer_.name());
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT32F, width, height);
        checkOpenGl("making room for the tangles' depths");
        width_ = width;
        height_ = height;
    }
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, buffer_.name());
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
    glClear(GL_DEPTH_BUFFER_BIT);
}

void TangleDepths::detach() {
    glDisable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
}

}  // namespace bspwalk
