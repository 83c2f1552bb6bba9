#pragma once

#include "gl/object.h"
#include "paint/projection.h"

namespace bspwalk {

// OpenGL's switches, as the painter and the z-buffer both set them.

// Turns on the projection's clipping planes while it lives.
class ClipPlanes {
public:
    explicit ClipPlanes(const Projection& projection);
    ~ClipPlanes();
    ClipPlanes(const ClipPlanes&) = delete;
    ClipPlanes& operator=(const ClipPlanes&) = delete;
};

enum class Blending { None, ByOpacity, Add };

void clearTo(const glm::vec3& colour, GLbitfield buffers = GL_COLOR_BUFFER_BIT);
void setBlending(Blending blending);

}  // namespace bspwalk
