#include "building/walker.h"

#include <algorithm>

#include "geometry/gap.h"

namespace bspwalk {
namespace {

// In metres and seconds.
constexpr double kHighestStep = 0.4;
constexpr double kGravity = 9.81;
constexpr double kFastestFall = 30;
constexpr double kTick = 1.0 / 120;

}  // namespace

// Only faces within a little more than the radius are looked for.
Walker::Contact Walker::nearestFace(const Vec3& eye) const {
    const Tree& tree = ground_.tree;
    const double length = std::max(0.0, (ground_.eyeHeight - kHighestStep) * ground_.metre - radius());
    const Vec3 knee = eye - ground_.up * length;
    Contact nearest{1.5 * radius(), Vec3(0)};
    const Box reach = boxBetween(knee, eye).grown(nearest.distance);
    for (std::vector<uint32_t> stack{0}; !stack.empty();) {
        const Node& node = tree.nodes[stack.back()];
        stack.pop_back();
        const auto [least, greatest] = std::minmax({node.plane.signedDistance(knee), node.plane.signedDistance(eye)});
        const double margin = nearest.distance + 2 * tree.scene->tolerance;
        if (greatest > -margin && node.front != kNoNode) stack.push_back(node.front);
        if (least < margin && node.back != kNoNode) stack.push_back(node.back);
        if (greatest <= -margin || (least >= margin && !node.isTangle())) continue;
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            const std::span<const Vec3> corners = tree.cornersOf(fragment);
            if (!boxAround(corners).meets(reach) || (ground_.blocks && !ground_.blocks(fragment.face))) continue;
            const Vec3 gap = gapToPolygon(knee, eye, corners, tree.scene->planeOf(fragment.face));
            const double distance = glm::length(gap);
            if (distance < nearest.distance) nearest = {distance, distance > 0 ? gap / distance : Vec3(0)};
        }
    }
    return nearest;
}

// Each step is pushed back out of whatever it enters, which is what slides it along a wall.
void Walker::slide(const Vec3& displacement) {
    constexpr int kMostPushes = 6;
    double clearance = nearestFace(eye_).distance;
    // A body that was put down with a face through it may move until it is free.
    const bool impaled = clearance < 0.02 * radius();
    for (double left = glm::length(displacement); left > 0;) {
        const double longest = impaled ? 0.25 * radius() : 0.5 * clearance;
        const double length = std::min(left, 0.5 * longest);
        left -= length;
        Vec3 next = eye_ + glm::normalize(displacement) * length;
        Contact contact = nearestFace(next);
        for (int push = 0; push < kMostPushes && contact.distance < 0.999 * radius() && !impaled; ++push) {
            next += contact.away * (radius() - contact.distance);
            if (glm::distance(next, eye_) > longest) next = eye_ + glm::normalize(next - eye_) * longest;
            contact = nearestFace(next);
        }
        if (!impaled && contact.distance < std::min(0.95 * radius(), clearance)) return;
        eye_ = next;
        clearance = contact.distance;
    }
}

// How far the feet are above the highest thing under the body; negative on a step up. Several rays keep it from
// slipping between open treads. Where there is nothing, they stand at the ground's level or, from below that, on the
// bottom of the model.
double Walker::dropToFloor() const {
    const Scene& scene = *ground_.tree.scene;
    const double legs = std::min(kHighestStep, ground_.eyeHeight) * ground_.metre;
    const Vec3 knee = eye_ - ground_.up * (ground_.eyeHeight * ground_.metre - legs);
    const PlaneAxes level(ground_.up);
    double drop = kInfinity;
    const auto blocks = [&](const Hit& hit) {
        return !ground_.blocks || ground_.blocks(ground_.tree.fragments[hit.fragment].face);
    };
    for (const Vec3& way : {Vec3(0), level.u, -level.u, level.v, -level.v}) {
        QueryCost cost;
        const std::optional<Hit> hit =
            shootRay(ground_.tree, {knee + way * (0.7 * radius()), -ground_.up}, cost, blocks);
        if (hit) drop = std::min(drop, hit->distance);
    }
    const double height = glm::dot(knee, ground_.up);
    const double bottom = scene.core.rangeAlong(ground_.up).x;
    if (drop == kInfinity) drop = height - (height >= ground_.level ? std::max(ground_.level, bottom) : bottom);
    return drop - legs;
}

bool Walker::advance(const Vec3& velocity, double seconds, double& fallSpeed) {
    const int ticks = std::max(1, int(std::ceil(seconds / kTick)));
    const double tick = seconds / ticks;
    const double climbSpeed = std::max(1.8 * ground_.metre, glm::length(velocity));
    bool unsettled = false;
    for (int i = 0; i < ticks; ++i) {
        slide(velocity * tick);
        const double drop = dropToFloor();
        const bool falling = drop > kHighestStep * ground_.metre;
        fallSpeed = std::min(fallSpeed + kGravity * ground_.metre * tick, kFastestFall * ground_.metre);
        const double lowered =
            std::clamp(drop, -climbSpeed * tick, std::max(falling ? 0 : climbSpeed, fallSpeed) * tick);
        const Vec3 before = eye_;
        if (std::abs(drop) > 1e-4 * ground_.metre) slide(-ground_.up * lowered);
        unsettled = glm::distance(before, eye_) > 0.02 * ground_.metre * tick;
        if (lowered >= drop || !unsettled) fallSpeed = 0;
    }
    return unsettled;
}

}  // namespace bspwalk
