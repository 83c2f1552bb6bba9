#include "io/json/demo_viewpoints.h"

namespace bspwalk {

std::vector<Viewpoint> demoViewpoints() {
    const auto at = [](const char* name, const Vec3& eye, const Vec3& target, bool isOnFoot) {
        return Viewpoint{
            name, {.eye = eye, .target = target, .fieldOfView = 65, .hiding = KeptHiding(), .walking = isOnFoot}};
    };
    return {at("Entrance", {-3, 1.6, 22}, {0.5, 3.6, 11}, false),
            at("Tinted glass", {-3.2, 1.6, 6}, {-1, 1.7, 0}, true), at("Atrium", {4.5, 5.2, 5.4}, {-3, 4.4, -4}, false),
            at("Office", {9.4, 5.2, -0.2}, {14, 4.6, -3.6}, true)};
}

}  // namespace bspwalk
