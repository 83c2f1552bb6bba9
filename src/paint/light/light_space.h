#pragma once

#include "paint/shot.h"

namespace bspwalk {

// The scene as the sun sees it. A window is the part of that which one map holds, as a box whose z is 0.
struct LightSpace {
    LightSpace() = default;
    LightSpace(const Scene& scene, const Vec3& towardTheSun);

    Vec3 placeOf(const Vec3& point) const { return {glm::dot(point, right), glm::dot(point, upward), 0}; }
    Box windowOn(const Box& box) const;
    // Of what `eye` shows, in a map of `side` texels each way.
    Shot shotOf(const Shot& eye, const Box& window, int side) const;

    // These three are right-handed.
    Vec3 right{};
    Vec3 upward{};
    Vec3 toward{};
    double standoff = 0;  // from the origin to the plane from which distances are measured
};

// The texels of a window's map that a smaller window may touch.
PixelRange texelsOf(const Box& part, const Box& window, int side);

}  // namespace bspwalk
