#pragma once

#include "bsp/algorithms/algorithms.h"

namespace bspwalk {

// A scene seen from above, as the cylindrical algorithms see it. The plan's x is the scene's.
struct PlanView {
    int up;

    explicit PlanView(const Scene& scene) : up(int(scene.up)) {}

    Vec2 flatten(const Vec3& point) const { return {point.x, point[3 - up]}; }

    // The vertical plane over the line through two distinct points of the plan, with its front on their left.
    Plane over(const Vec2& from, const Vec2& to) const {
        const Vec2 left = glm::normalize(Vec2(from.y - to.y, to.x - from.x));
        Plane plane{{left.x, 0, 0}, glm::dot(left, from)};
        plane.normal[3 - up] = left.y;
        return plane;
    }
};

}  // namespace bspwalk
