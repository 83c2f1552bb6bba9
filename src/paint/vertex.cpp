#include "paint/vertex.h"

#include <algorithm>

namespace bspwalk {
namespace {

uint8_t toByte(float value) { return uint8_t(std::clamp(255.0F * value + 0.5F, 0.0F, 255.0F)); }

Bytes4 toBytes(const glm::vec3& colour, float opacity) {
    return {toByte(colour.r), toByte(colour.g), toByte(colour.b), toByte(opacity)};
}

}  // namespace

uint32_t VertexPlace::packMitre(const Vec3& direction) {
    const glm::uvec3 steps(glm::clamp(direction * double{kMitreSteps} + (kMitreZero + 0.5), 0.0, 1023.0));
    return steps.x | steps.y << 10U | steps.z << 20U;
}

VertexLook makeLook(const Material& material, const Attributes& attributes) {
    const glm::ivec3 normal(glm::clamp(attributes.normal, -1.0F, 1.0F) * 127.0F);
    return {toBytes(material.colour, material.opacity),
            toBytes(attributes.colour, material.opacity),
            {int8_t(normal.x), int8_t(normal.y), int8_t(normal.z), 0},
            {}};
}

}  // namespace bspwalk
