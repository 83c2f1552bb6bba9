#include "gl/tangle_depths.h"

#include <algorithm>
#include "gl/context.h"

namespace bspwalk {

// A view draws in up to three kinds of target: its picture, its shadow maps and its distances.
GLuint TangleDepths::bufferFor(const BoundTarget& target) {
    constexpr size_t kMaxBuffers = 3;
    const auto kept = std::ranges::find_if(
        buffers_, [&](const Buffer& one) { return one.size == target.size && one.samples == target.samples; });
    if (kept != buffers_.end()) {
        std::rotate(kept, kept + 1, buffers_.end());
        return buffers_.back().storage.name();
    }
    if (buffers_.size() == kMaxBuffers) buffers_.erase(buffers_.begin());
    Buffer buffer{target.size, target.samples};
    glBindRenderbuffer(GL_RENDERBUFFER, buffer.storage.name());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, target.samples > 1 ? target.samples : 0, GL_DEPTH_COMPONENT32F,
                                     target.size.x, target.size.y);
    checkOpenGl("making room for the tangles' depths");
    return buffers_.emplace_back(std::move(buffer)).storage.name();
}

TangleDepths::Attachment::Attachment(TangleDepths& depths) {
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths.bufferFor(boundTarget()));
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
