#include "paint/visibility/nearest_depth.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Returns the planes that bound the view frustum. All that shows is in front of each.
std::vector<Plane> sidesOfView(const Scene& scene, const Shot& shot) {
    constexpr double kMargin = 1.02;  // for jitter and rounding
    const Camera& camera = shot.camera;
    const Vec3 ahead = camera.ahead() * (kMargin * camera.halfHeight());
    std::vector<Plane> sides;
    for (const Vec3& inward : {camera.right() / shot.viewport.aspect(), glm::cross(camera.right(), camera.ahead())}) {
        for (const double sign : {1.0, -1.0}) {
            sides.push_back(Plane::through(camera.eye, glm::normalize(ahead + sign * inward)));
        }
    }
    for (const Plane& plane : shot.cutaway.planes(scene)) sides.push_back(plane.flipped());
    return sides;
}

}  // namespace

// Near sides first, so that most boxes are then too far to be entered.
double nearestDepth(const PaintModel& model, const Shot& shot) {
    const Tree& tree = *model.tree;
    const std::vector<Plane> sides = sidesOfView(*tree.scene, shot);
    const Plane eye = Plane::through(shot.camera.eye, shot.camera.ahead());
    double nearest = kInfinity;
    std::vector<Vec3> polygon;
    std::vector<Vec3> spare;
    for (std::vector<uint32_t> stack{0}; !stack.empty();) {
        const uint32_t at = stack.back();
        stack.pop_back();
        if (at == kNoNode || model.nodes[at].fragments() == 0) continue;
        const Box box = Box{model.nodes[at].low, model.nodes[at].high}.grown(tree.scene->tolerance);
        const auto isBehind = [&](const Plane& side) { return box.rangeAlong(side.normal).y < side.offset; };
        if (box.rangeAlong(eye.normal).x - eye.offset >= nearest || std::ranges::any_of(sides, isBehind)) continue;
        const Node& node = tree.nodes[at];
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            if (shot.cutaway.hides(tree.scene->surfaceOf(fragment.face))) continue;
            polygon.assign(tree.cornersOf(fragment).begin(), tree.cornersOf(fragment).end());
            for (const Plane& side : sides) {
                clipToFront(polygon, side, spare);
                polygon.swap(spare);
            }
            for (const Vec3& corner : polygon) nearest = std::min(nearest, eye.signedDistance(corner));
        }
        const bool inFront = node.plane.signedDistance(shot.camera.eye) >= 0;
        stack.insert(stack.end(), {inFront ? node.back : node.front, inFront ? node.front : node.back});
    }
    return nearest;
}

}  // namespace bspwalk
