#pragma once

#include <array>
#include <cstdint>

#include "scene/scene.h"
#include "view/style.h"

namespace bspwalk {

// Returns whether alpha-tested holes let light through in this shading. In the exact shadings they do not.
inline bool opensCutOuts(Shading shading) { return shading == Shading::Lit || shading == Shading::Sunlight; }

enum class EdgeKind : uint8_t { Inner, Cut, Smooth, Crease };

using Bytes4 = std::array<uint8_t, 4>;

// What the mask and every shading need of a corner.
struct alignas(16) VertexPlace {
    // A mitre is packed as GL_UNSIGNED_INT_2_10_10_10_REV: x in the lowest bits, then y and z. Each axis counts steps
    // from kMitreZero, and so reaches almost kMaxMitreLength either way.
    static constexpr int kMitreBits = 10;
    static constexpr int kMitreMask = (1 << kMitreBits) - 1;
    static constexpr float kMitreZero = 1 << (kMitreBits - 1);
    static constexpr float kMaxMitreLength = 4;
    static constexpr float kMitreSteps = kMitreZero / kMaxMitreLength;  // to a unit

    glm::vec3 position;
    uint32_t mitre;  // the way to move it so that both its edges move out equally

    static uint32_t packMitre(const Vec3& direction);
    // Extracts one axis from a packed mitre, or from a SIMD vector of them.
    template <typename Packed>
    static Packed stepsAlong(int axis, const Packed& packed) {
        return packed >> (axis * kMitreBits) & kMitreMask;
    }
    Vec3 unpackMitre() const {
        return (Vec3(stepsAlong(0, mitre), stepsAlong(1, mitre), stepsAlong(2, mitre)) - double{kMitreZero}) /
               double{kMitreSteps};
    }
};
static_assert(sizeof(VertexPlace) == 16, "the mask loads a corner as one vector of four");

// A MitreFinder gives the directions in which to move a convex polygon's corners to dilate it in its plane.
class MitreFinder {
public:
    // If `grows` is false, every direction is zero.
    void find(std::span<const Vec3> corners, const Vec3& normal, bool grows);

    Vec3 atCorner(size_t corner) const;
    Vec3 alongEdge(size_t edge) const { return outward_[edge] * growth_; }

private:
    std::vector<Vec3> outward_;
    double growth_ = 0;
};

Bytes4 toBytes(const glm::vec3& colour, float opacity);

struct VertexShading {
    static constexpr uint8_t kStackings = 11;
    Bytes4 flatColour;  // with opacity
    Bytes4 litColour;
    std::array<int8_t, 4> normal;  // w is, in a tangle, a Stacking: fromFront + kStackings * fromBack
    // Byte 0 says which barycentric is 1 here. The rest are the EdgeKind opposite each, in the triangle ending here.
    Bytes4 outline;

    void fade(double presence) { flatColour[3] = litColour[3] = uint8_t(std::lround(litColour[3] * presence)); }
};

VertexShading makeVertexShading(const Material& material, const Attributes& attributes);

constexpr int kTextureNumbers = 4096;

// Returns u, v and the texture's number, or -1 for none. Wrap modes add kTextureNumbers * (u's + 3 * v's) to it.
inline glm::vec3 texturePlace(const glm::vec2& uv, int texture, const std::array<Wrap, 2>& wraps) {
    return {uv, texture < 0 ? -1 : texture + kTextureNumbers * (int(wraps[0]) + 3 * int(wraps[1]))};
}
inline glm::vec3 texturePlace(const Material& material, const Attributes& attributes) {
    return texturePlace(attributes.uv, material.texture, material.wraps);
}

// Only a model with emissive materials has a VertexEmission for each vertex.
struct VertexEmission {
    glm::vec3 texturePlace;
    Bytes4 colour;
};

inline VertexEmission makeVertexEmission(const Material& material, const Attributes& attributes) {
    return {texturePlace(attributes.emissionUv, material.emissionTexture, material.emissionWraps),
            toBytes(material.emission, 1)};
}

}  // namespace bspwalk
