#include "workspace/view/navigator.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

void shift(Camera& camera, const Vec3& step) {
    camera.eye += step;
    camera.target += step;
}

}  // namespace

// The speed grows with the distance from the building, so it is summed in short steps to be the same at any frame rate.
void Navigator::fly(const Scene& scene, const Vec3& wish, bool fast, double seconds) {
    constexpr double kSecondsToCross = 12;
    constexpr double kMaxStep = 1.0 / 240;
    if (camera.orthographic) {
        // Going forward would show nothing new, so the keys slide the drawing and Q and E scale it.
        const double step = pace * (fast ? 4 : 1) * seconds;
        if (wish != Vec3(0)) pan(camera.target, -step * Vec2(wish.x, wish.z));
        if (wish.y != 0) approach(scene, camera.target, -4 * step * wish.y);
        return;
    }
    const Vec3 direction = camera.right() * wish.x + camera.up * wish.y + camera.ahead() * wish.z;
    if (glm::length(direction) < 1e-6) return;
    const int steps = int(std::ceil(seconds / kMaxStep));
    for (int i = 0; i < steps; ++i) {
        const double outside =
            glm::distance(camera.eye, glm::clamp(camera.eye, scene.building.low, scene.building.high));
        const double speed =
            scene.building.diagonal() / kSecondsToCross + 0.5 * std::min(outside, 10 * scene.core.diagonal());
        shift(camera, glm::normalize(direction) *
                          (speed * pace * std::min(1.0, glm::length(wish)) * (fast ? 4 : 1) * seconds / steps));
    }
}

// Turns as the line of sight would, which stops just short of straight up or down.
Vec3 Navigator::turned(const Vec3& v, double leftward, double upward) const {
    constexpr double kSteepest = 1.565;
    const double pitch = std::asin(std::clamp(glm::dot(camera.ahead(), camera.up), -1.0, 1.0));
    const double allowed = std::clamp(pitch + upward, -kSteepest, kSteepest) - pitch;
    return rotate(rotate(v, camera.right(), allowed), camera.up, leftward);
}

void Navigator::look(const Vec2& movement) {
    const Vec2 angles = movement * (1.8 * std::atan(camera.halfHeight()));
    camera.target = camera.eye + turned(camera.target - camera.eye, -angles.x, angles.y);
}

void Navigator::orbit(const Vec3& pivot, const Vec2& movement) {
    constexpr double kRadiansToAHalfHeight = 1.6;
    const Vec2 angles = movement * kRadiansToAHalfHeight;
    const Vec3 eye = pivot + turned(camera.eye - pivot, -angles.x, angles.y);
    camera.target = pivot + turned(camera.target - pivot, -angles.x, angles.y);
    camera.eye = eye;
}

void Navigator::pan(const Vec3& grabbed, const Vec2& movement) {
    const double depth = glm::dot((camera.orthographic ? camera.target : grabbed) - camera.eye, camera.ahead());
    shift(camera, (camera.ahead() - camera.rayThrough(movement)) * depth);
}

void Navigator::approach(const Scene& scene, const Vec3& point, double notches) {
    if (camera.orthographic) {
        // The scale is the distance to the target. The eye keeps its depth, so that nothing falls behind it.
        const double depth = glm::distance(camera.eye, camera.target);
        const double factor = std::clamp(std::pow(0.85, notches), 1e-3 * scene.building.diagonal() / depth,
                                         100 * scene.core.diagonal() / depth);
        const Vec3 ahead = camera.ahead();
        camera.eye += (point - camera.eye - ahead * glm::dot(point - camera.eye, ahead)) * (1 - factor);
        camera.target = camera.eye + ahead * (depth * factor);
        return;
    }
    const double distance = glm::distance(point, camera.eye);
    if (distance == 0 || (notches < 0 && distance > 100 * scene.core.diagonal())) return;
    const double step = std::max(distance * std::abs(1 - std::pow(0.85, notches)),
                                 0.005 * scene.building.diagonal() * std::abs(notches));
    shift(camera, (point - camera.eye) * (std::copysign(step, notches) / distance));
}

}  // namespace bspwalk
