#pragma once

#include "geometry/vector.h"
#include "gl/object.h"
#include "paint/paint_list.h"

namespace bspwalk {

// OpenGL's switches, as the painter and the z-buffer both set them.

enum class Blending { None, ByOpacity, Add };

void clearTo(const glm::vec3& colour, GLbitfield buffers = GL_COLOR_BUFFER_BIT);
void setBlending(Blending blending);
// Keeps drawing within parts of the viewport, for as long as it lives.
class Scissors {
public:
    // They never open wider than `limit`, or than the viewport.
    explicit Scissors(const PixelRange& limit = kAllPixels);
    ~Scissors() { glDisable(GL_SCISSOR_TEST); }
    Scissors(const Scissors&) = delete;
    Scissors& operator=(const Scissors&) = delete;

    // Returns whether any pixel is left.
    bool keepTo(const PixelRange& range);

private:
    std::array<GLint, 4> viewport_{};
    PixelRange limit_;
    PixelRange now_ = kNoPixels;
};

// Leaves the first unit active.
void bindTexture(int unit, GLenum kind, GLuint name);

}  // namespace bspwalk
