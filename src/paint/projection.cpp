#include "paint/projection.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {

Projection::Projection(const Scene& scene, const Camera& camera, const Viewport& viewport)
    : width(viewport.width),
      height(viewport.height),
      eye(camera.eye),
      eyeRemainder(camera.eye - Vec3(eye)),
      ahead(camera.ahead()),
      nearDepth(5e-5 * scene.core.diagonal()) {
    const double focalLength = height / (2 * camera.halfHeight());
    across = camera.right() * focalLength + camera.ahead() * viewport.jitter.x;
    upward = glm::cross(camera.right(), camera.ahead()) * focalLength + camera.ahead() * viewport.jitter.y;
    // Snapping moves a corner by half a step of the sub-pixel grid, and float arithmetic by a few last bits.
    doubt =
        std::ldexp(0.5, -viewport.subpixelBits) + 5e-7 * std::max<double>({double(width), double(height), focalLength});
    // Enough to overlap the neighbour by the doubt on both sides, even on a face seen at a slant.
    bleed = 8 * doubt / focalLength;
}

}  // namespace bspwalk
