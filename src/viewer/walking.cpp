#include "viewer/walking.h"

#include <algorithm>

#include "bsp/walker.h"
#include "scene/storeys.h"
#include "viewer/selection.h"

namespace bspwalk {
namespace {

double eyeHeightOf(const App& app) { return app.settings.value.eyeHeight / app.tools.metresToAUnit; }

Camera standingAt(const App& app, const Vec3& floor) {
    Camera camera = app.navigator.camera;
    const Vec3 level = glm::cross(camera.up, camera.right());
    camera.orthographic = false;
    camera.eye = floor + camera.up * eyeHeightOf(app);
    camera.target = camera.eye + level * (3 / app.tools.metresToAUnit);
    return camera;
}

// On the ground at the edge of the building, on the camera's side of it and facing it.
Camera arrivingOnFoot(App& app) {
    const Box& building = app.scene().building;
    const Vec3 up = app.upward();
    Vec3 spot = glm::clamp(app.navigator.camera.eye, building.low, building.high);
    spot = glm::mix(spot, building.centre(), 0.03);
    spot += up * (currentStorey(app) - glm::dot(spot, up));
    Camera camera = standingAt(app, spot);
    const Vec3 inward = building.centre() - spot - up * glm::dot(building.centre() - spot, up);
    if (glm::length(inward) > 0.1 * building.diagonal()) camera.target = camera.eye + inward;
    return camera;
}

}  // namespace

const std::vector<double>& storeysOf(App& app) {
    if (app.tools.storeys.empty()) app.tools.storeys = findStoreys(app.scene(), app.upward(), app.tools.metresToAUnit);
    return app.tools.storeys;
}

double currentStorey(App& app) {
    const std::vector<double>& storeys = storeysOf(app);
    const Vec3& eye = app.navigator.camera.eye;
    if (app.scene().building.contains(eye)) {
        return *std::prev(
            std::max(std::ranges::upper_bound(storeys, glm::dot(eye, app.upward())), storeys.begin() + 1));
    }
    // Models put the ground floor at or near zero; one that is far from zero is taken from the bottom.
    const double zero = glm::dot(app.scene().frame.toScene(Vec3(0)), app.upward());
    const double nearest = std::ranges::min(storeys, {}, [&](double height) { return std::abs(height - zero); });
    return std::abs(nearest - zero) * app.tools.metresToAUnit < 2 ? nearest : storeys.front();
}

void setWalking(App& app, bool walking) {
    app.tour.reset();
    app.tools.walking = walking;
    app.tools.fallSpeed = 0;
    Camera& camera = app.navigator.camera;
    if (walking && (camera.orthographic || !app.scene().building.contains(camera.eye))) camera = arrivingOnFoot(app);
    app.notices.tell(walking ? "Walking. Drag to look, and double-click a floor to stand there. G flies again."
                             : "Flying.");
}

void walk(App& app, const Vec3& wish, bool fast, double seconds) {
    constexpr double kMetresASecond = 1.8;
    const Scene& scene = app.scene();
    const ToolState& tools = app.tools;
    const auto blocks = [&](uint32_t face) {
        const uint32_t object = scene.surfaceOf(face).object;
        const bool passable = object < tools.passableObjects.size() && tools.passableObjects[object];
        return !passable && !app.cutaway.hides(object);
    };
    Camera& camera = app.navigator.camera;
    const Walker::Ground ground{app.pane().tree(), camera.up, 1 / tools.metresToAUnit, app.settings.value.eyeHeight,
                                blocks};
    Vec3 velocity = camera.right() * wish.x + glm::cross(camera.up, camera.right()) * wish.z;
    if (velocity != Vec3(0)) {
        velocity = glm::normalize(velocity) * (kMetresASecond * ground.metre * app.navigator.pace * (fast ? 2.5 : 1));
    }
    Walker walker(ground, camera.eye);
    app.animating |= walker.advance(velocity, seconds, app.tools.fallSpeed);
    camera.target += walker.eye() - camera.eye;
    camera.eye = walker.eye();
}

void standAt(App& app, const Vec2& pointer) {
    const std::optional<Hit> hit = hitUnder(app, pointer);
    if (!hit || std::abs(glm::dot(app.scene().planeOf(app.pane().tree().fragments[hit->fragment].face).normal,
                                  app.upward())) < 0.7) {
        return;
    }
    const Ray ray = rayUnder(app, pointer);
    if (glm::dot(ray.direction, app.upward()) >= 0) return;
    const bool fromFloorPlan = app.navigator.camera.orthographic;
    app.navigator.camera = standingAt(app, ray.at(hit->distance));
    app.inspection.selection = {};
    if (fromFloorPlan) app.cutaway.section.reset();
    if (!app.tools.walking) app.notices.tell("Walking. Drag to look. G flies again.");
    app.tools.walking = true;
    app.tour.reset();
}

}  // namespace bspwalk
