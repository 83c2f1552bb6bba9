#include "paint/visibility/projection.h"

#include <algorithm>
#include <cmath>

#include "scene/slice.h"

namespace bspwalk {

Projection::Projection(const Scene& scene, const Camera& camera, const Viewport& viewport, const Cutaway& cutaway)
    : width(viewport.width),
      height(viewport.height),
      jitter(viewport.jitter),
      eye(camera.eye),
      eyeRemainder(camera.eye - Vec3(eye)),
      viewpoint(camera.orthographic ? -camera.ahead() : camera.eye),
      ahead(camera.ahead()),
      divisor(camera.orthographic ? glm::vec4(0, 0, 0, 1) : glm::vec4(ahead, 0)),
      minDivisor(camera.orthographic ? 0.5 : 5e-5 * scene.core.diagonal()) {
    const double focalLength = height / (2 * camera.halfHeight());
    const double scale = camera.orthographic ? focalLength / glm::distance(camera.eye, camera.target) : focalLength;
    across = camera.right() * scale * viewport.stretch;
    upward = glm::cross(camera.right(), camera.ahead()) * scale;
    // There is no far plane. Taking a little from z keeps rounding from making one.
    depthRow = {0.999999F * ahead, -2 * minDivisor};
    if (camera.orthographic) depthRow = {ahead / float(8 * (glm::length(camera.eye) + scene.bounds.diagonal())), 0};
    if (camera.orthographic) clips[clipCount++] = {ahead, 0};
    const auto clipBy = [&](const Plane& plane) {
        clips[clipCount++] = {-plane.normal, -nudged(scene, plane).signedDistance(camera.eye)};
    };
    if (cutaway.section) clipBy(*cutaway.section);
    // These placeholder planes clip nothing, and their clearance is too small to cause any dimming.
    while (cutaway.box && clipCount < 2) clips[clipCount++] = {0, 0, 0, 1e-12};
    for (const Plane& side : cutaway.sidesOfBox(scene)) clipBy(side);
    capClearance = 4 * scene.tolerance + 1e-6 * glm::length(camera.eye);

    // Snapping moves a corner by half a step of the sub-pixel grid, and float arithmetic by a few last bits.
    snapError =
        std::ldexp(0.5, -viewport.subpixelBits) + 5e-7 * std::max<double>({double(width), double(height), focalLength});
    // Eight times the snap error overlaps the neighbour even on a face seen at a slant. On a coarse rasteriser that
    // much would show as fat edges, so it gets only what closes a crack between two corners that snap apart.
    constexpr double kMaxUnseenPixels = 1.0 / 16;
    dilation = std::max(2.0 * snapError, std::min(8.0 * snapError, kMaxUnseenPixels)) /
               (scale * std::max(1.0, viewport.stretch));
}

void Projection::moveNearPlaneTo(double depth) {
    const bool isOrthographic = divisor.w != 0;
    if (isOrthographic || depth == kInfinity) return;
    minDivisor = std::max(minDivisor, float(0.98 * depth));
    depthRow.w = -2 * minDivisor;
}

}  // namespace bspwalk
