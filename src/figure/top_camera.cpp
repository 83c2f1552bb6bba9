#include "figure/top_camera.h"

#include <algorithm>

#include "plan/motion.h"

namespace bspwalk {

Vec2 TopCamera::turned(const Vec2& direction) const {
    const Vec2 right = isUpright ? Motion::sweepDirection() : Vec2(1, 0);
    return {glm::dot(direction, right), turn(Vec2(0), direction, right)};
}

Area TopCamera::pictureOf(const Area& area, const Box& box) const {
    Box around;
    for (int corner = 0; corner < 4; ++corner) around.add(Vec3(toPicture(area, box.corner(corner)), 0));
    return {around.low, around.size()};
}

TopCamera fittedCamera(const Box& box, const Area& area, bool isUpright) {
    TopCamera camera{box.centre(), 1, isUpright};
    const Vec2 scales = area.size / (camera.pictureOf({}, box).size + 0.1 * box.diagonal());
    camera.scale = std::min(scales.x, scales.y);
    return camera;
}

}  // namespace bspwalk
