#pragma once

#include "geometry/vector.h"
#include "gl/object.h"
#include "paint/visibility/paint_list.h"

namespace bspwalk {

// These helpers set the OpenGL state that the painter and the z-buffer both use.

// With Filter, a colour whose alpha is 0 multiplies what is there, and opaque white replaces it.
enum class Blending { None, ByOpacity, Add, Filter };

void clearTo(const glm::vec3& colour, GLbitfield buffers = GL_COLOR_BUFFER_BIT);
// Clears a floating-point target to a value, which may be greater than 1.
void clearToValue(float value);
void setBlending(Blending blending);

// A BoundTarget says where drawing goes. It is remembered here, since to ask the driver may make it wait for the card.
struct BoundTarget {
    GLuint framebuffer = 0;
    glm::ivec2 corner{0};  // of the viewport
    glm::ivec2 size{0};
    int samples = 1;
};

void bindTarget(const BoundTarget& target);
const BoundTarget& boundTarget();

// A KeptTarget restores the framebuffer binding and the viewport when it goes out of scope.
class KeptTarget {
public:
    KeptTarget() = default;
    ~KeptTarget() { bindTarget(kept_); }
    KeptTarget(const KeptTarget&) = delete;
    KeptTarget& operator=(const KeptTarget&) = delete;

private:
    BoundTarget kept_ = boundTarget();
};

// Scissors keeps the scissor test on for as long as it lives.
class Scissors {
public:
    // The scissor box is always clipped to `limit` and to the viewport.
    explicit Scissors(const PixelRange& limit = kAllPixels);
    ~Scissors() { glDisable(GL_SCISSOR_TEST); }
    Scissors(const Scissors&) = delete;
    Scissors& operator=(const Scissors&) = delete;

    // Sets the scissor box to `range`, and returns whether any pixel is left in it.
    bool keepTo(const PixelRange& range);

private:
    glm::ivec2 corner_ = boundTarget().corner;
    PixelRange limit_;
    PixelRange now_ = kNoPixels;
};

// Binds a texture to a unit, and leaves the first unit active.
void bindTexture(int unit, GLenum kind, GLuint name);
// Makes the bound texture of this kind unfiltered, and clamped to its edges.
void sampleNearest(GLenum kind);

}  // namespace bspwalk
