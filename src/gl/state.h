#pragma once

#include "geometry/vector.h"
#include "gl/object.h"

namespace bspwalk {

// OpenGL's switches, as the painter and the z-buffer both set them.

enum class Blending { None, ByOpacity, Add };

void clearTo(const glm::vec3& colour, GLbitfield buffers = GL_COLOR_BUFFER_BIT);
void setBlending(Blending blending);
// Leaves the first unit active.
void bindTexture(int unit, GLenum kind, GLuint name);

}  // namespace bspwalk
