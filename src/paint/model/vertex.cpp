#include "paint/model/vertex.h"

#include <algorithm>

namespace bspwalk {
namespace {

uint8_t toByte(float value) { return uint8_t(std::clamp(255.0F * value + 0.5F, 0.0F, 255.0F)); }

}  // namespace

Bytes4 toBytes(const glm::vec3& colour, float opacity) {
    return {toByte(colour.r), toByte(colour.g), toByte(colour.b), toByte(opacity)};
}

// All of a polygon's edges must move by the same amount, or those that pass the eye would tilt visibly. So a sharp
// corner, whose mitre would be long, holds back the whole polygon.
void MitreFinder::find(std::span<const Vec3> corners, const Vec3& normal, bool grows) {
    constexpr double kLongest = VertexPlace::kMaxMitreLength - 0.1;
    outward_.clear();
    for (size_t i = 0; i < corners.size(); ++i) {
        const Vec3 across = glm::cross(corners[(i + 1) % corners.size()] - corners[i], normal);
        outward_.push_back(across / std::max(glm::length(across), 1e-300));
    }
    growth_ = grows ? 1 : 0;
    double longest = kLongest;
    for (size_t i = 0; i < corners.size(); ++i) longest = std::max(longest, glm::length(atCorner(i)));
    growth_ *= kLongest / longest;
}

Vec3 MitreFinder::atCorner(size_t corner) const {
    const Vec3& before = outward_[(corner == 0 ? outward_.size() : corner) - 1];
    return (before + outward_[corner]) * (growth_ / std::max(1 + glm::dot(before, outward_[corner]), 1e-12));
}

uint32_t VertexPlace::packMitre(const Vec3& direction) {
    const glm::uvec3 steps(glm::clamp(direction * double{kMitreSteps} + (kMitreZero + 0.5), 0.0, double{kMitreMask}));
    return steps.x | steps.y << kMitreBits | steps.z << 2 * kMitreBits;
}

VertexShading makeVertexShading(const Material& material, const Attributes& attributes) {
    const glm::ivec3 normal(glm::clamp(attributes.normal, -1.0F, 1.0F) * 127.0F);
    return {toBytes(material.colour, material.opacity),
            toBytes(attributes.colour, material.opacity),
            {int8_t(normal.x), int8_t(normal.y), int8_t(normal.z), 0},
            {}};
}

}  // namespace bspwalk
