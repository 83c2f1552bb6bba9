#pragma once

#include "bsp/ray_query.h"
#include "scene/scene.h"

namespace bspwalk {

// In scene coordinates.
struct Camera {
    Vec3 eye{0, 0, 1};
    Vec3 target{0};
    Vec3 up{0, 1, 0};           // the building's, not the picture's
    double fieldOfView = 60;    // vertical, in degrees
    bool orthographic = false;  // and then as tall as the field of view is at the target

    Vec3 ahead() const { return glm::normalize(target - eye); }
    Vec3 right() const;
    // The direction through a point of the picture, given from its centre in half-heights, with y upward.
    // Its component along ahead() is 1.
    Vec3 rayThrough(const Vec2& point) const;
    // What is seen at that point, in either kind of view.
    Ray rayAt(const Vec2& point) const;
    // The reverse; nothing for a point behind the eye.
    std::optional<Vec2> placeOf(const Vec3& point) const;
    // Of the part of a segment that is before the eye.
    std::optional<std::pair<Vec2, Vec2>> placesOf(const Vec3& from, const Vec3& to) const;
    // Half the picture's height at unit depth.
    double halfHeight() const;

    bool operator==(const Camera&) const = default;
};

// A view from `direction` that just takes in the boxes, in a picture `aspect` times as wide as it is high.
Camera frameBoxes(std::span<const Box> parts, const Vec3& direction, Camera camera, double aspect);
inline Camera frameBox(const Box& box, const Vec3& direction, const Camera& camera, double aspect) {
    return frameBoxes({&box, 1}, direction, camera, aspect);
}

// The whole building from above one corner.
Camera homeView(const Scene& scene, double fieldOfView, double aspect, bool orthographic = false);

// The home view, but for what is given in the file's coordinates. Nothing, if that puts the eye at the target.
std::optional<Camera> cameraAt(const Scene& scene, const std::optional<Vec3>& eye, const std::optional<Vec3>& target,
                               double fieldOfView, double aspect, bool orthographic = false);
// The same, with a named view, if there is one, in place of the home view.
std::optional<Camera> cameraAt(const Scene& scene, const std::optional<Camera>& named, std::optional<Vec3> eye,
                               std::optional<Vec3> target, double fieldOfView, double aspect, bool orthographic);

}  // namespace bspwalk
