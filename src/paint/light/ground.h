#pragma once

#include "paint/light/light_space.h"
#include "view/cutaway.h"

namespace bspwalk {

// A level sheet under all that shows. It is clear, but for the shadow and the shade that it takes; and a model's own
// ground hides it.
class Ground {
public:
    static constexpr int kWays = 6;
    static constexpr int kMaxCorners = 4 + 2 * kWays;  // of its outline

    Ground(const Scene& scene, const Cutaway& cutaway, const LightSpace& sun);

    const Plane& plane() const { return plane_; }
    std::optional<double> distanceAlong(const Ray& ray) const;

    // Makes room for the shadows of these corners.
    void catchShadowOf(std::span<const VertexPlace> corners);
    // The convex part that is worth drawing: round the shadows, and if need be round the shade at the model's foot.
    std::vector<Vec3> outline(bool withOcclusion) const;

private:
    Plane plane_;
    Vec3 sun_;
    Box shown_;
    std::array<Vec3, 4> limits_{};
    // Directions across the sun's, and how far the shadows reach along each and against it.
    std::array<glm::vec3, kWays> ways_{};
    std::array<glm::vec2, kWays> reaches_{};
};

}  // namespace bspwalk
