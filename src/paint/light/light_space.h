#pragma once

#include "paint/shot.h"

namespace bspwalk {

// LightSpace is the sun's orthographic frame. A window is the part of it that one shadow map covers, with z = 0.
struct LightSpace {
    LightSpace() = default;
    LightSpace(const Scene& scene, const Vec3& towardTheSun);

    Vec3 placeOf(const Vec3& point) const { return {glm::dot(point, right), glm::dot(point, upward), 0}; }
    Box windowOn(const Box& box) const;
    // Returns the shot that renders a shadow map, `side` texels square, of this window on what `eye` shows.
    Shot shotOf(const Shot& eye, const Box& window, int side) const;

    // These three axes are right-handed.
    Vec3 right{};
    Vec3 upward{};
    Vec3 toward{};
    double standoff = 0;  // from the origin to the plane from which distances are measured
};

// Returns the texels of `window`'s shadow map that the smaller window `part` may touch.
PixelRange texelsOf(const Box& part, const Box& window, int side);

}  // namespace bspwalk
