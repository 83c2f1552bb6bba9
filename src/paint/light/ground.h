#pragma once

#include <limits>
#include "paint/light/light_space.h"
#include "view/cutaway.h"

namespace bspwalk {

// The Ground is a shadow catcher: a horizontal plane under all that shows, which is transparent except for shadows and
// ambient occlusion. A model's own ground hides it.
class Ground {
public:
    static constexpr int kWays = 6;
    static constexpr int kMaxCorners = 4 + 2 * kWays;  // of its outline

    Ground(const Scene& scene, const Cutaway& cutaway, const LightSpace& sun);

    const Plane& plane() const { return plane_; }
    std::optional<double> distanceAlong(const Ray& ray) const;

    // Makes room for the shadows of these corners.
    void catchShadowOf(std::span<const VertexPlace> corners);
    void catchAllShadows() { reaches_.fill(glm::vec2(std::numeric_limits<float>::max())); }
    // Returns the convex polygon worth drawing: round the shadows and, `withOcclusion`, round the model's foot.
    std::vector<Vec3> outline(bool withOcclusion) const;

private:
    Plane plane_;
    Vec3 sun_;
    Box shown_;
    std::array<Vec3, 4> limits_{};
    // These are directions perpendicular to the sun's, and how far the shadows reach along and against each.
    std::array<glm::vec3, kWays> ways_{};
    std::array<glm::vec2, kWays> reaches_{};
};

}  // namespace bspwalk
