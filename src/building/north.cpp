#include "building/north.h"

#include <glm/trigonometric.hpp>

namespace bspwalk {

Vec3 northOf(const Scene& scene, std::optional<double> degrees) {
    const Vec3 noBearing = scene.frame.directionToScene(scene.up == UpAxis::Z ? unitVector(1) : -unitVector(2));
    return rotate(noBearing, upDirection(scene), -glm::radians(degrees.value_or(scene.mesh->facts.north.value_or(0))));
}

}  // namespace bspwalk
