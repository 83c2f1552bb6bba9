#include "gl/tangle_depths.h"

#include "gl/context.h"

namespace bspwalk {

TangleDepths::Attachment::Attachment(TangleDepths& depths, int width, int height) {
    if (width != depths.width_ || height != depths.height_) {
        glBindRenderbuffer(GL_RENDERBUFFER, depths.buffer_.name());
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT32F, width, height);
        checkOpenGl("making room for the tangles' depths");
        depths.width_ = width;
        depths.height_ = height;
    }
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths.buffer_.name());
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
    glClear(GL_DEPTH_BUFFER_BIT);
}

TangleDepths::Attachment::~Attachment() {
    glDisable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
}

}  // namespace bspwalk
