#include "ui/sections.h"

#include <algorithm>

#include "building/storeys.h"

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
    const Box walls = footprintAt(app.scene(), up, app.cutaway.section->offset);
    camera = frameBox(walls.grown(0.03 * walls.diagonal()), up, camera, app.view.aspect());
    if (std::exchange(app.tools.walking, false)) app.notices.news.clear();
    app.tour.reset();
}

}  // namespace bspwalk
