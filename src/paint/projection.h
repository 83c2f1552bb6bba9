#pragma once

#include "paint/camera.h"

namespace bspwalk {

struct Viewport {
    int width = 1280;
    int height = 720;
    int subpixelBits = 8;  // the rasteriser's
    Vec2 jitter{0};        // moves the picture, in pixels

    double aspect() const { return double(width) / height; }
    bool operator==(const Viewport&) const = default;
};

// A camera as the floats that the mask and the vertex shader both compute with.
//
// For a point p, d = (p - eye) - eyeRemainder. Its depth is dot(d, ahead), and it lands dot(d, across) / depth pixels
// to the right of the picture's centre and dot(d, upward) / depth above.
struct Projection {
    Projection(const Scene& scene, const Camera& camera, const Viewport& viewport);

    int width;
    int height;
    glm::vec3 eye;
    glm::vec3 eyeRemainder;  // what rounding took from `eye`
    glm::vec3 across;
    glm::vec3 upward;
    glm::vec3 ahead;
    float nearDepth;
    float doubt;  // how far, in pixels, the rasteriser may put a corner from where the mask does
    float bleed;  // how far opaque fragments are grown in their planes, per unit of depth, to close cracks

    bool operator==(const Projection&) const = default;
};

}  // namespace bspwalk
