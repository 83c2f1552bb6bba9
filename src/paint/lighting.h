#pragma once

#include "scene/scene.h"

// The lit look, for drawing without OpenGL. shaders/surface.frag and sky.frag do the same sums, and explain them.
namespace bspwalk {

struct Lights {
    Lights(const Scene& scene, const Vec3& vertical);

    // How a surface of this colour looks, whose `normal` faces the eye, at `offset` from it.
    Vec3 on(const Vec3& colour, const Vec3& normal, const Vec3& offset) const;
    // In an orthographic section, what lies well behind the cut is dimmed, so that a stairwell shows in a floor plan.
    double dimming(double behindTheCut) const;
    Vec3 sky(const Vec3& direction) const;

    Vec3 up;
    Vec3 sun;
    double lampReach;
    double metre;
};

}  // namespace bspwalk
