#pragma once

#include "scene/scene.h"

// Lights holds a scene's light directions, and evaluates shaders/lighting.glsl for drawing without OpenGL.
namespace bspwalk {

struct Lights {
    Lights(const Scene& scene, const Vec3& vertical);

    // Returns the lit colour of a surface at `offset` from the eye. `normal` must face the eye.
    Vec3 on(const Vec3& colour, const Vec3& normal, const Vec3& offset) const;
    double dimming(double behindTheCut) const;
    Vec3 sky(const Vec3& direction) const;

    Vec3 up;
    Vec3 fill;
    double lampReach;
    double metre;
};

Vec3 addEmission(const Vec3& lit, const Vec3& emitted);

}  // namespace bspwalk
