#include "gl/state.h"

#include <utility>

namespace bspwalk {

namespace {

thread_local BoundTarget targetOfThisThread;  // a context is current on one thread

}  // namespace

void clearTo(const glm::vec3& colour, GLbitfield buffers) {
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(buffers);
}

void clearToValue(float value) {
    const std::array values{value, value, value, value};
    glClearBufferfv(GL_COLOR, 0, values.data());
}

void setBlending(Blending blending) {
    if (blending == Blending::None) return glDisable(GL_BLEND);
    glEnable(GL_BLEND);
    if (blending == Blending::Filter) return glBlendFunc(GL_SRC_ALPHA, GL_SRC_COLOR);
    glBlendFunc(GL_SRC_ALPHA, blending == Blending::Add ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
}

void bindTexture(int unit, GLenum kind, GLuint name) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(kind, name);
    glActiveTexture(GL_TEXTURE0);
}

void sampleNearest(GLenum kind) {
    for (const GLenum name : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) glTexParameteri(kind, name, GL_NEAREST);
    for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) glTexParameteri(kind, name, GL_CLAMP_TO_EDGE);
}

void bindTarget(const BoundTarget& target) {
    targetOfThisThread = target;
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glViewport(target.corner.x, target.corner.y, target.size.x, target.size.y);
}

const BoundTarget& boundTarget() { return targetOfThisThread; }

Scissors::Scissors(const PixelRange& limit) : limit_(limit.within({0, 0, boundTarget().size.x, boundTarget().size.y})) {
    glEnable(GL_SCISSOR_TEST);
    keepTo(limit_);
}

bool Scissors::keepTo(const PixelRange& range) {
    const PixelRange kept = range.within(limit_);
    if (kept.empty()) return false;
    if (std::exchange(now_, kept) != kept) {
        glScissor(corner_.x + kept.left, corner_.y + kept.bottom, kept.right - kept.left, kept.top - kept.bottom);
    }
    return true;
}

}  // namespace bspwalk
