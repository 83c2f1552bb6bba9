#include "paint/light/ground.h"

#include <algorithm>
#include <limits>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

constexpr double kLowestSun = 0.03;  // a sine; the shadows of a lower one are too faint to miss

Box boxOfWhatCasts(const Scene& scene, const Cutaway& cutaway) {
    Box shown = cutaway.hidesAny() ? Box() : scene.core;
    for (const Surface& surface : scene.surfaces) {
        if (cutaway.hidesAny() && !cutaway.hides(surface) && surface.box.meets(scene.core)) shown.add(surface.box);
    }
    shown = shown.clippedTo(cutaway.box.value_or(scene.core)).clippedTo(scene.core);
    return shown.empty() ? scene.core : shown;
}

}  // namespace

Ground::Ground(const Scene& scene, const Cutaway& cutaway, const LightSpace& sun)
    : sun_(sun.toward), shown_(boxOfWhatCasts(scene, cutaway)) {
    const Vec3 up = upDirection(scene);
    const Vec2 heights = shown_.rangeAlong(up);
    plane_ = {up, heights.x};
    const Vec3 sunward = glm::cross(sun.right, up);
    const Vec2 margin = Vec2(-0.1, 0.1) * shown_.diagonal();
    const Vec2 width = shown_.rangeAlong(sun.right) + margin;
    Vec2 length = shown_.rangeAlong(sunward) + margin;
    length.x -= (heights.y - heights.x) * glm::dot(sun_, sunward) / std::max(glm::dot(sun_, up), kLowestSun);
    for (int i = 0; i < 4; ++i) {
        limits_[i] = sun.right * width[(i + 1) / 2 % 2] + sunward * length[i / 2] + up * heights.x;
    }

    // A building's shadow is bounded mostly by those of edges along its own axes.
    const std::array<Vec3, kWays> edges{up,        unitVector(0),          glm::cross(unitVector(0), up),
                                        sun.right, sun.right + sun.upward, sun.right - sun.upward};
    for (int i = 0; i < kWays; ++i) {
        const Vec3 way = glm::cross(edges[i], sun_);
        ways_[i] = glm::length(way) > 1e-3 ? glm::normalize(way) : sun.right;
    }
    reaches_.fill(glm::vec2(-std::numeric_limits<float>::max()));
}

void Ground::catchShadowOf(std::span<const VertexPlace> corners) {
    for (const VertexPlace& corner : corners) {
        for (int i = 0; i < kWays; ++i) {
            const float reach = glm::dot(corner.position, ways_[i]);
            reaches_[i] = glm::max(reaches_[i], glm::vec2(reach, -reach));
        }
    }
}

std::vector<Vec3> Ground::outline(bool withOcclusion) const {
    std::vector<Vec3> polygon(limits_.begin(), limits_.end());
    if (withOcclusion) return polygon;
    if (glm::dot(sun_, plane_.normal) <= 0) return {};
    const double margin = 0.003 * shown_.diagonal();
    std::vector<Vec3> spare;
    for (int i = 0; i < 2 * kWays && polygon.size() >= 3; ++i) {
        clipToFront(polygon, {Vec3(ways_[i / 2]) * (i % 2 == 0 ? -1.0 : 1.0), -reaches_[i / 2][i % 2] - margin}, spare);
        polygon.swap(spare);
    }
    return polygon;
}

std::optional<double> Ground::distanceAlong(const Ray& ray) const {
    const double distance = -plane_.signedDistance(ray.origin) / glm::dot(plane_.normal, ray.direction);
    return distance > 0 && distance < kInfinity ? std::optional(distance) : std::nullopt;
}

}  // namespace bspwalk
