#include "paint/light/light_space.h"

#include <algorithm>

namespace bspwalk {

// Upright edges run along the map's columns, so their shadows are straight however coarse it is.
LightSpace::LightSpace(const Scene& scene, const Vec3& towardTheSun)
    : right(Camera{towardTheSun, Vec3(0), upDirection(scene)}.right()),
      upward(glm::cross(towardTheSun, right)),
      toward(towardTheSun),
      // A far outlier would take the precision of every distance.
      standoff(std::min(scene.bounds.rangeAlong(toward).y, 4 * scene.core.diagonal()) + scene.core.diagonal()) {}

Box LightSpace::windowOn(const Box& box) const {
    const Vec2 across = box.rangeAlong(right);
    const Vec2 rising = box.rangeAlong(upward);
    return {{across.x, rising.x, 0}, {across.y, rising.y, 0}};
}

Shot LightSpace::shotOf(const Shot& eye, const Box& window, int side) const {
    constexpr double kRightAngle = 90;  // at which the picture is twice as tall as the target is far
    const Vec3 size = window.size();
    const Vec3 from = right * window.centre().x + upward * window.centre().y + toward * standoff;
    Viewport viewport = eye.viewport;
    viewport.width = viewport.height = side;
    viewport.jitter = Vec2(0);
    viewport.stretch = size.y / size.x;
    return {.camera = {from, from - toward * (size.y / 2), upward, kRightAngle, true},
            .viewport = viewport,
            .style = {.shading = Shading::Sunlight, .showsBothSides = true},
            .cutaway = eye.cutaway,
            .pose = eye.pose};
}

PixelRange texelsOf(const Box& part, const Box& window, int side) {
    const auto texelAt = [&](const Vec3& place, double margin) {
        const Vec2 share = Vec2(place - window.low) / Vec2(window.size());
        return glm::ivec2(glm::clamp(share * double(side) + margin, 0.0, double(side)));
    };
    const glm::ivec2 low = texelAt(part.low, -1);
    const glm::ivec2 high = texelAt(part.high, 2);
    return {low.x, low.y, high.x, high.y};
}

}  // namespace bspwalk
