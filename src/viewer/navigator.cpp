#include "viewer/navigator.h"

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
    constexpr double kLongestStep = 1.0 / 240;
    const Vec3 direction = camera.right() * wish.x + camera.up * wish.y + camera.ahead() * wish.z;
    if (glm::length(direction) < 1e-6) return;
    const int steps = int(std::ceil(seconds / kLongestStep));
    for (int i = 0; i < steps; ++i) {
        const double outside =
            glm::distance(camera.eye, glm::clamp(camera.eye, scene.building.low, scene.building.high));
        const double speed =
            scene.building.diagonal() / kSecondsToCross + 0.5 * std::min(outside, 10 * scene.core.diagonal());
        shift(camera, glm::normalize(direction) * (speed * pace * (fast ? 4 : 1) * seconds / steps));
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
    const double depth = glm::dot(grabbed - camera.eye, camera.ahead());
    shift(camera, (camera.ahead() - camera.rayThrough(movement)) * depth);
}

void Navigator::approach(const Scene& scene, const Vec3& point, double notches) {
    const double distance = glm::distance(point, camera.eye);
    if (distance == 0 || (notches < 0 && distance > 100 * scene.core.diagonal())) return;
    const double step = std::max(distance * std::abs(1 - std::pow(0.85, notches)),
                                 0.005 * scene.building.diagonal() * std::abs(notches));
    shift(camera, (point - camera.eye) * (std::copysign(step, notches) / distance));
}

}  // namespace bspwalk
