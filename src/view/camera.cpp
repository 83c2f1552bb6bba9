#include "view/camera.h"
#include "scene/building_box.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bspwalk {

Vec3 Camera::right() const {
    const Vec3 across = glm::cross(ahead(), up);
    if (glm::length(across) > 1e-9) return glm::normalize(across);
    // Straight up or down, as in a plan.
    const Vec3 east = unitVector(0) - up * up.x;
    return glm::length(east) > 0.1 ? glm::normalize(east) : perpendicular(up);
}

double Camera::halfHeight() const { return std::tan(fieldOfView * std::numbers::pi / 360); }

Vec3 Camera::rayThrough(const Vec2& point) const {
    return ahead() + (right() * point.x + glm::cross(right(), ahead()) * point.y) * halfHeight();
}

Ray Camera::rayAt(const Vec2& point) const {
    if (!orthographic) return {eye, glm::normalize(rayThrough(point))};
    return {eye + (rayThrough(point) - ahead()) * glm::distance(eye, target), ahead()};
}

std::optional<Vec2> Camera::placeOf(const Vec3& point) const {
    const Vec3 offset = point - eye;
    const double depth = glm::dot(offset, ahead());
    if (depth <= 0) return std::nullopt;
    return Vec2(glm::dot(offset, right()), glm::dot(offset, glm::cross(right(), ahead()))) /
           (halfHeight() * (orthographic ? glm::distance(eye, target) : depth));
}

std::optional<std::pair<Vec2, Vec2>> Camera::placesOf(const Vec3& from, const Vec3& to) const {
    const Plane near = Plane::through(eye + ahead() * (1e-3 * glm::distance(from, to)), ahead());
    const double start = near.signedDistance(from);
    const double end = near.signedDistance(to);
    const Vec3 crossing = start * end < 0 ? glm::mix(from, to, start / (start - end)) : eye;
    const std::optional<Vec2> first = placeOf(start > 0 ? from : crossing);
    const std::optional<Vec2> last = placeOf(end > 0 ? to : crossing);
    return first && last ? std::optional(std::pair(*first, *last)) : std::nullopt;
}

// Each pair of opposite sides of the view is slid in until it touches a box. The pair that ends further back
// decides the distance, and the other is narrowed until it touches too, which centres the boxes.
Camera frameBoxes(std::span<const Box> parts, const Vec3& direction, Camera camera, double aspect) {
    constexpr double kShareOfPicture = 0.88;
    Box box;
    for (const Box& part : parts) box.add(part);
    camera.target = box.centre();
    camera.eye = camera.target + direction;
    const Vec3 ahead = camera.ahead();
    const std::array<Vec3, 2> axes{camera.right(), glm::cross(camera.right(), ahead)};
    // How far back the eye must be for sides of this slope, and how far along the axis.
    const auto fit = [&](const Vec3& axis, double slope) {
        Vec2 reach(-kInfinity);
        const Vec3 lean = camera.orthographic ? Vec3(0) : slope * ahead;
        for (const Box& part : parts) {
            const Box centred{part.low - box.centre(), part.high - box.centre()};
            reach = glm::max(reach, Vec2(centred.rangeAlong(axis - lean).y, centred.rangeAlong(-axis - lean).y));
        }
        return Vec2((reach.x + reach.y) / (2 * slope), (reach.x - reach.y) / 2);
    };
    const Vec2 slopes = kShareOfPicture * camera.halfHeight() * Vec2(aspect, 1);
    const std::array fits{fit(axes[0], slopes.x), fit(axes[1], slopes.y)};
    const double distance = std::max(fits[0].x, fits[1].x);
    for (int i = 0; i < 2; ++i) {
        Vec2 narrowed = fits[i];
        double slope = slopes[i];
        for (int step = 0; step < 4 && narrowed.x > 0 && narrowed.x < 0.99 * distance; ++step) {
            slope *= narrowed.x / distance;
            narrowed = fit(axes[i], slope);
        }
        camera.target += axes[i] * narrowed.y;
    }
    // An orthographic eye keeps its scale by its distance from the target, so both go back until all is in front.
    if (camera.orthographic) {
        camera.target -= ahead * std::max(0.0, 0.51 * glm::dot(glm::abs(ahead), box.size()) - distance);
    }
    camera.eye = camera.target - ahead * distance;
    return camera;
}

Camera homeView(const Scene& scene, double fieldOfView, double aspect, bool orthographic) {
    const Vec3 vertical = upDirection(scene);
    const Vec3 south = glm::cross(unitVector(0), vertical);
    // A raised plan has no roof, and is best seen from well above.
    const Vec3 shares = scene.isRaisedPlan ? Vec3(0.1, 0.7, 0.9) : Vec3(0.5, 0.8, 0.44);
    const Vec3 direction = shares.x * unitVector(0) + shares.y * south + shares.z * vertical;
    // Grounds are left out only if they would dwarf the building.
    Box whole = scene.core.diagonal() < 1.4 * scene.building.diagonal() ? scene.core : scene.building;
    if (const Box shell = scene.isRaisedPlan ? whole : findShell(scene); whole.diagonal() > 1.4 * shell.diagonal()) {
        whole = shell.grown(0.03 * shell.diagonal());
    }
    // A box round the whole has empty corners, and one of them is nearest to the eye.
    std::vector<Box> parts;
    for (const Surface& surface : scene.surfaces) {
        const Box part = surface.box.clippedTo(whole.grown(scene.tolerance));
        if (!part.empty()) parts.push_back(part);
    }
    if (parts.empty()) parts.push_back(whole);
    return frameBoxes(parts, direction, {.up = vertical, .fieldOfView = fieldOfView, .orthographic = orthographic},
                      aspect);
}

std::optional<Camera> cameraAt(const Scene& scene, const std::optional<Vec3>& eye, const std::optional<Vec3>& target,
                               double fieldOfView, double aspect, bool orthographic) {
    Camera camera = homeView(scene, fieldOfView, aspect, orthographic);
    const Vec3 homeSight = camera.target - camera.eye;
    if (eye) camera = {scene.frame.toScene(*eye), scene.building.centre(), camera.up, fieldOfView, orthographic};
    if (target) camera.target = scene.frame.toScene(*target);
    if (glm::distance(camera.eye, camera.target) > 1e-3 * scene.tolerance) return camera;
    if (eye && target) return std::nullopt;
    camera.target = camera.eye + homeSight;
    return camera;
}

std::optional<Camera> cameraAt(const Scene& scene, const std::optional<Camera>& named, std::optional<Vec3> eye,
                               std::optional<Vec3> target, double fieldOfView, double aspect, bool orthographic) {
    if (named && !eye) eye = scene.frame.toFile(named->eye);
    if (named && !target) target = scene.frame.toFile(named->target);
    return cameraAt(scene, eye, target, fieldOfView, aspect, orthographic || (named && named->orthographic));
}

}  // namespace bspwalk
