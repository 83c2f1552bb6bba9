#include "drawing/aims.h"

#include <algorithm>
#include <glm/trigonometric.hpp>

namespace bspwalk {

Vec3 planRightOf(const Scene& scene) {
    const Vec3 vertical = upDirection(scene);
    return glm::normalize(unitVector(0) - vertical * vertical.x);
}

Vec3 towardSide(const Scene& scene, const Vec3& north, Compass side) {
    const Vec3 wanted = rotate(north, upDirection(scene), -glm::radians(90.0) * int(side));
    const Vec3 right = planRightOf(scene);
    const Vec3 ahead = glm::cross(upDirection(scene), right);
    return std::ranges::max(std::array{right, ahead, -right, -ahead}, {},
                            [&](const Vec3& way) { return glm::dot(way, wanted); });
}

double heightOfPlan(std::span<const Level> levels, size_t level, double metresToAUnit) {
    const double metre = 1 / metresToAUnit;
    const double floor = levels[level].height;
    for (const Level& above : levels) {
        if (above.height > floor + 0.6 * metre) return floor + std::min(1.2 * metre, (above.height - floor) / 2);
    }
    return floor + 1.2 * metre;
}

}  // namespace bspwalk
