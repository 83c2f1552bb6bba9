#pragma once

#include "view/camera.h"
#include "view/cutaway.h"

namespace bspwalk {

struct Viewport {
    int width = 1280;
    int height = 720;
    int subpixelBits = 8;              // the rasteriser's
    Vec2 jitter{0};                    // moves the picture, in pixels
    double stretch = 1;                // widens it
    bool firstVertexProvokes = false;  // a triangle's flat values come from its first vertex, and not from its last
    int largestSortTable = 0;          // in texels, or 0 if the renderer cannot sort clusters itself

    double aspect() const { return double(width) / height; }
    bool operator==(const Viewport&) const = default;
};

// A camera as the floats that the mask and the vertex shader both compute with.
//
// For a point p, let d = (p - eye) - eyeRemainder, and w = dot(divisor, (d, 1)): its depth in perspective, and 1 in an
// orthographic view. It lands dot(d, across) / w pixels to the right of the picture's centre and dot(d, upward) / w
// above, moved by the jitter.
struct Projection {
    Projection() = default;
    Projection(const Scene& scene, const Camera& camera, const Viewport& viewport, const Cutaway& cutaway = {});

    // Moves the near plane out to just short of `depth`, for a z-buffer's precision. It never moves it nearer.
    void moveNearPlaneTo(double depth);

    // `plane` is a normal and an offset. The distance is the viewpoint's, and is positive in front.
    float distanceFrom(const glm::vec4& plane) const {
        return glm::dot(glm::vec3(plane), viewpoint) - plane.w * (1 - divisor.w);
    }
    bool seesFrontOf(const glm::vec4& plane) const { return distanceFrom(plane) >= 0; }

    int width{};
    int height{};
    glm::vec2 jitter{};
    glm::vec3 eye{};
    glm::vec3 eyeRemainder{};  // what rounding took from `eye`
    glm::vec3 viewpoint{};     // the eye, or in an orthographic view the direction toward it
    glm::vec3 across{};
    glm::vec3 upward{};
    glm::vec3 ahead{};
    glm::vec4 divisor{};
    float minDivisor{};    // the near plane
    glm::vec4 depthRow{};  // gives OpenGL's z, which clips at the near plane and serves the z-buffer
    // Nothing is drawn where dot(clip, (d, 1)) is negative: beyond the section, or behind an orthographic eye.
    // The sides of a section box come after those two.
    std::array<glm::vec4, 8> clips{};
    int clipCount = 0;
    float capClearance{};  // how far overlays may pass the clipping planes, so that a section spares its own caps
    float snapError{};     // how far, in pixels, the rasteriser may put a corner from where the mask does
    float dilation{};      // how far opaque fragments are grown in their planes, for each unit of w, to close cracks
};

}  // namespace bspwalk
