#pragma once

#include "view/camera.h"

namespace bspwalk {

// Moves a camera as a person would steer it. Pointer movements are in half-heights of the picture, with y upward.
class Navigator {
public:
    Camera& camera;
    double pace = 1;  // the user's multiple of the speed that suits the model

    // `wish` is rightward, upward and forward, each from -1 to 1.
    void fly(const Scene& scene, const Vec3& wish, bool fast, double seconds);
    void look(const Vec2& movement);
    void orbit(const Vec3& pivot, const Vec2& movement);
    // Keeps `grabbed` under the pointer.
    void pan(const Vec3& grabbed, const Vec2& movement);
    // Each notch covers a share of the way to `point`, but never so little that a wall cannot be passed.
    void approach(const Scene& scene, const Vec3& point, double notches);

private:
    Vec3 turned(const Vec3& v, double leftward, double upward) const;
};

}  // namespace bspwalk
