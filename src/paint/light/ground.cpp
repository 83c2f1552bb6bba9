#include "paint/light/ground.h"

#include <algorithm>

#include "paint/camera.h"

namespace bspwalk {
namespace {

Box boxOfWhatShows(const Scene& scene, const Cutaway& cutaway) {
    Box shown = cutaway.hidesAny() ? Box() : scene.core;
    for (const Surface& surface : scene.surfaces) {
        if (cutaway.hidesAny() && !cutaway.hides(surface) && surface.box.meets(scene.core)) shown.add(surface.box);
    }
    shown = shown.clippedTo(cutaway.box.value_or(scene.core)).clippedTo(scene.core);
    return shown.empty() ? scene.core : shown;
}

}  // namespace

Ground::Ground(const Scene& scene, const Cutaway& cutaway, const Vec3& sun) {
    constexpr double kLowestSun = 0.03;  // a sine; the shadows of a lower one are too faint to miss
    const Vec3 up = upDirection(scene);
    const Box shown = boxOfWhatShows(scene, cutaway);
    const Vec2 heights = shown.rangeAlong(up);
    plane = {up, heights.x};
    const Vec3 along = Camera{sun, Vec3(0), up}.right();
    const Vec3 sunward = glm::cross(along, up);
    const Vec2 margin = Vec2(-0.1, 0.1) * shown.diagonal();
    const Vec2 width = shown.rangeAlong(along) + margin;
    Vec2 length = shown.rangeAlong(sunward) + margin;
    length.x -= (heights.y - heights.x) * glm::dot(sun, sunward) / std::max(glm::dot(sun, up), kLowestSun);
    for (int i = 0; i < 4; ++i) corners[i] = along * width[i % 2] + sunward * length[i / 2] + up * heights.x;
}

std::optional<double> Ground::distanceAlong(const Ray& ray) const {
    const double distance = -plane.signedDistance(ray.origin) / glm::dot(plane.normal, ray.direction);
    return distance > 0 && distance < kInfinity ? std::optional(distance) : std::nullopt;
}

}  // namespace bspwalk
