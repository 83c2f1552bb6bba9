#include "paint/light/lighting.h"

#include <glm/exponential.hpp>

namespace bspwalk {
namespace {
namespace shader {

using glm::abs, glm::dot, glm::max, glm::min, glm::mix, glm::sqrt,
    glm::vec3;  // NOLINT(misc-unused-using-decls)

#include "../../../shaders/lighting.glsl"

}  // namespace shader
}  // namespace

// The fill keeps to the building's own axes, so that its four directions of wall are evenly far apart in tone.
Lights::Lights(const Scene& scene, const Vec3& vertical)
    : up(vertical),
      fill(0.25 * unitVector(0) + 0.75 * glm::cross(unitVector(0), up) + 0.6 * up),
      lampReach(0.3 * scene.building.diagonal()),
      metre(1 / scene.unit.metres) {}

Vec3 Lights::on(const Vec3& colour, const Vec3& normal, const Vec3& offset) const {
    const glm::vec3 inReaches = offset / lampReach;
    return shader::litColour(colour, shader::lightOn(shader::leaningsOf(normal, inReaches, up, fill), inReaches));
}

double Lights::dimming(double behindTheCut) const { return shader::dimming(float(behindTheCut / metre)); }

Vec3 Lights::sky(const Vec3& direction) const {
    return shader::skyColour(float(glm::dot(glm::normalize(direction), up)));
}

Vec3 addEmission(const Vec3& lit, const Vec3& emitted) { return shader::withEmission(lit, emitted); }

}  // namespace bspwalk
