#include "gl/state.h"

#include <utility>

namespace bspwalk {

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

KeptTarget::KeptTarget() {
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer_);
    glGetIntegerv(GL_VIEWPORT, viewport_.data());
}

KeptTarget::~KeptTarget() {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glViewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
}

Scissors::Scissors(const PixelRange& limit) {
    glGetIntegerv(GL_VIEWPORT, viewport_.data());
    limit_ = limit.within({0, 0, viewport_[2], viewport_[3]});
    glEnable(GL_SCISSOR_TEST);
    keepTo(limit_);
}

bool Scissors::keepTo(const PixelRange& range) {
    const PixelRange kept = range.within(limit_);
    if (kept.empty()) return false;
    if (std::exchange(now_, kept) != kept) {
        glScissor(viewport_[0] + kept.left, viewport_[1] + kept.bottom, kept.right - kept.left, kept.top - kept.bottom);
    }
    return true;
}

}  // namespace bspwalk
