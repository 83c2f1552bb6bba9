#include "gl/state.h"

namespace bspwalk {

ClipPlanes::ClipPlanes(const Projection& projection) {
    for (int i = 0; i < projection.clipCount; ++i) glEnable(GL_CLIP_DISTANCE0 + i);
}

ClipPlanes::~ClipPlanes() {
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_CLIP_DISTANCE1);
}

void clearTo(const glm::vec3& colour, GLbitfield buffers) {
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(buffers);
}

void setBlending(Blending blending) {
    if (blending == Blending::None) return glDisable(GL_BLEND);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, blending == Blending::Add ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
}

}  // namespace bspwalk
