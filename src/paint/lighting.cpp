#include "paint/lighting.h"

#include <algorithm>

#include "building/units.h"

namespace bspwalk {

// The sun keeps to the building's own axes, so that its four directions of wall are evenly far apart in tone.
Lights::Lights(const Scene& scene, const Vec3& vertical)
    : up(vertical),
      sun(0.25 * unitVector(0) + 0.75 * glm::cross(unitVector(0), up) + 0.6 * up),
      lampReach(0.3 * scene.building.diagonal()),
      metre(1 / metresToAUnit(scene)) {}

Vec3 Lights::on(const Vec3& colour, const Vec3& normal, const Vec3& offset) const {
    const double distance = glm::length(offset);
    const double lamp =
        (0.4 + 0.6 * std::abs(glm::dot(normal, offset)) / distance) * (0.35 + 0.65 / (1 + distance / lampReach));
    const Vec3 light = 0.735 + Vec3(0.165, 0.155, 0.13) * glm::dot(normal, sun) +
                       Vec3(-0.01, 0.005, 0.03) * glm::dot(normal, up) + 0.26 * lamp;
    return glm::min(colour, 0.56 + 0.3 * colour) * light;
}

double Lights::dimming(double behindTheCut) const {
    const double metres = std::max(behindTheCut / metre - 1.3, 0.0);
    return 1 - 0.3 * metres / (metres + 2);
}

Vec3 Lights::sky(const Vec3& direction) const {
    const double height = glm::dot(glm::normalize(direction), up);
    return glm::mix(Vec3(0.89, 0.92, 0.95), height > 0 ? Vec3(0.33, 0.55, 0.86) : Vec3(0.62, 0.68, 0.74),
                    std::abs(height) / (std::abs(height) + 0.3));
}

}  // namespace bspwalk
