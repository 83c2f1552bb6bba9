#include "gl/moving_painter.h"

#include <numbers>

namespace bspwalk {

Camera cameraOnPath(const Camera& start, double share, bool orbits) {
    const Vec3 sight = start.target - start.eye;
    const Vec3 turned = rotate(sight, start.up, 2 * std::numbers::pi * share);
    Camera camera = start;
    camera.eye = orbits ? start.target - turned : start.eye + 0.1 * share * sight;
    camera.target = camera.eye + turned;
    return camera;
}

Shot MovingPainter::fitted(Shot shot) const {
    const Driver& driver = painter_.resources()->driver();
    shot.viewport = driver.fit(shot.viewport);
    shot.culling.clusters = !driver.isSoftware;
    return shot;
}

const FramePlan& MovingPainter::paint(const Shot& shot, bool mayMultisample) {
    accumulator_.restart();
    accumulator_.beginFrame(
        shot.viewport, mayMultisample ? formatOfFrame(shot, painter_.resources()->driver()) : Target::Format::Colour);
    const FramePlan& plan = painter_.paint(shot);
    accumulator_.endFrame();
    return plan;
}

}  // namespace bspwalk
