#include "gl/state.h"

namespace bspwalk {

void clearTo(const glm::vec3& colour, GLbitfield buffers) {
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(buffers);
}

void setBlending(Blending blending) {
    if (blending == Blending::None) return glDisable(GL_BLEND);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, blending == Blending::Add ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
}

void bindTexture(int unit, GLenum kind, GLuint name) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(kind, name);
    glActiveTexture(GL_TEXTURE0);
}

}  // namespace bspwalk
