#include "viewer/sections.h"

#include <algorithm>

namespace bspwalk {

Vec2 sectionRange(const Scene& scene, const Vec3& normal) {
    const Vec2 range = scene.building.rangeAlong(normal);
    return range + Vec2(-0.005, 0.005) * (range.y - range.x);
}

void cutAcross(App& app, const Plane& plane) {
    app.cutaway.section = plane.signedDistance(app.navigator.camera.eye) >= 0 ? plane : plane.flipped();
}

void showFloorPlan(App& app, double floor) {
    constexpr double kMetresAboveTheFloor = 1.2;
    const Vec3 up = app.upward();
    const Vec2 range = sectionRange(app.scene(), up);
    app.cutaway.section =
        Plane{up, floor + std::min(kMetresAboveTheFloor / app.tools.metresToAUnit, (range.y - floor) / 2)};
    Camera& camera = app.navigator.camera;
    camera.orthographic = true;
    camera = frameBox(app.scene().building, up, camera, app.view.aspect());
    app.tools.walking = false;
    app.tour.reset();
}

}  // namespace bspwalk
