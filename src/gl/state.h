#pragma once

#include "geometry/vector.h"
#include "gl/object.h"
#include "paint/visibility/paint_list.h"

namespace bspwalk {

// OpenGL's switches, as the painter and the z-buffer both set them.

// With Filter, a colour whose alpha is 0 multiplies what is there, and opaque white replaces it.
enum class Blending { None, ByOpacity, Add, Filter };

void clearTo(const glm::vec3& colour, GLbitfield buffers = GL_COLOR_BUFFER_BIT);
// Of a target of floats, to a value that may be beyond 1.
void clearToValue(float value);
void setBlending(Blending blending);

// Directs drawing back to where it went before, when its life ends.
class KeptTarget {
public:
    KeptTarget();
    ~KeptTarget();
    KeptTarget(const KeptTarget&) = delete;
    KeptTarget& operator=(const KeptTarget&) = delete;

private:
    GLint framebuffer_ = 0;
    std::array<GLint, 4> viewport_{};
};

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
