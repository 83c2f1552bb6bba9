#include "ui/walking.h"

#include <algorithm>

#include "building/storeys.h"
#include "building/walker.h"
#include "ui/selection.h"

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

// On the ground a little way from the building, on the camera's side of it and facing it.
Camera arrivingOnFoot(App& app) {
    constexpr double kMetresAway = 4;
    const Vec3 up = app.upward();
    const Box building = footprintAt(app.scene(), up, currentStorey(app) + eyeHeightOf(app));
    const Box grounds = building.grown(kMetresAway / app.tools.metresToAUnit);
    Vec3 spot = glm::clamp(app.navigator.camera.eye, grounds.low, grounds.high);
    spot += up * (currentStorey(app) - glm::dot(spot, up));
    Camera camera = standingAt(app, spot);
    const Vec3 inward = building.centre() - spot - up * glm::dot(building.centre() - spot, up);
    if (glm::length(inward) > 0.1 * building.diagonal()) camera.target = camera.eye + inward;
    return camera;
}

// The first time that something stops the walker for a while, says how to get past it.
void noteHeadway(App& app, bool blocked, double seconds) {
    constexpr double kSecondsBeforeTheHint = 0.6;
    double& waited = app.tools.secondsBlocked;
    if (waited >= kSecondsBeforeTheHint || app.plan) return;
    waited = blocked ? waited + seconds : 0;
    if (waited >= kSecondsBeforeTheHint) app.notices.tell("To pass a closed door, click it and press H.");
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
    return groundStorey(app.scene(), storeys, app.upward(), app.tools.metresToAUnit);
}

void setWalking(App& app, bool walking) {
    app.tour.reset();
    app.tools.walking = walking;
    app.tools.fallSpeed = 0;
    Camera& camera = app.navigator.camera;
    if (walking && camera.orthographic) app.cutaway.section.reset();
    if (walking && (camera.orthographic || !app.scene().building.contains(camera.eye))) camera = arrivingOnFoot(app);
    app.notices.tell(walking ? "Drag to look, and double-click a floor to stand there. G flies again." : "Flying.");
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
    const Walker::Ground ground{app.pane().tree(),
                                camera.up,
                                1 / tools.metresToAUnit,
                                app.settings.value.eyeHeight,
                                blocks,
                                groundStorey(scene, storeysOf(app), camera.up, tools.metresToAUnit)};
    Vec3 velocity = camera.right() * wish.x + glm::cross(camera.up, camera.right()) * wish.z;
    if (velocity != Vec3(0)) {
        velocity = glm::normalize(velocity) * (kMetresASecond * ground.metre * app.navigator.pace * (fast ? 2.5 : 1));
    }
    Walker walker(ground, camera.eye);
    app.animating |= walker.advance(velocity, seconds, app.tools.fallSpeed);
    if (velocity != Vec3(0)) {
        noteHeadway(app, glm::distance(walker.eye(), camera.eye) < 0.1 * glm::length(velocity) * seconds, seconds);
    }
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
