#include "workspace/view/tour.h"

#include <algorithm>
#include <numbers>

namespace bspwalk {

// The eye and the angles each follow a Catmull-Rom spline. Turning by angles keeps the horizon level, and takes even
// a half turn smoothly.
Tour::Stop Tour::advance(double seconds) {
    clock_ += seconds;
    if (finished()) return stops_.back();
    const auto leg = size_t(clock_ / secondsToALeg_);
    const double t = clock_ / secondsToALeg_ - double(leg);
    const Vec3& up = stops_.back().camera.up;
    const PlaneAxes level(up);

    std::vector<Vec3> eyes;
    std::vector<Vec3> aims;  // the heading, the pitch, and the distance to the target
    for (const auto& [stop, section] : stops_) {
        const Vec2 forward = level.flatten(glm::cross(up, stop.right()));
        double heading = std::atan2(forward.y, forward.x);
        if (!aims.empty()) heading = aims.back().x + std::remainder(heading - aims.back().x, 2 * std::numbers::pi);
        eyes.push_back(stop.eye);
        aims.emplace_back(heading, std::asin(std::clamp(glm::dot(stop.ahead(), up), -1.0, 1.0)),
                          std::log(glm::distance(stop.eye, stop.target)));
    }
    const auto spline = [&](const std::vector<Vec3>& points) {
        const auto slope = [&](size_t i) {
            return i == 0 || i + 1 == points.size() ? Vec3(0) : (points[i + 1] - points[i - 1]) / 2.0;
        };
        return glm::mix(points[leg], points[leg + 1], t * t * (3 - 2 * t)) +
               t * (1 - t) * ((1 - t) * slope(leg) - t * slope(leg + 1));
    };
    const Vec3 aim = spline(aims);
    const double pitch = std::clamp(aim.y, -1.57, 1.57);
    const Camera& from = stops_[leg].camera;
    const Camera& to = stops_[leg + 1].camera;
    Camera camera{.up = up, .orthographic = from.orthographic && to.orthographic};
    camera.eye = spline(eyes);
    camera.target =
        camera.eye + std::exp(aim.z) * (std::cos(pitch) * (std::cos(aim.x) * level.u + std::sin(aim.x) * level.v) +
                                        std::sin(pitch) * up);
    camera.fieldOfView = std::lerp(from.fieldOfView, to.fieldOfView, t);
    return {camera, stops_[t < 0.5 ? leg : leg + 1].section};
}

}  // namespace bspwalk
