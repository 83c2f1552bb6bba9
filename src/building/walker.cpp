#include "building/walker.h"

#include <algorithm>
#include <array>

#include "base/assertion.h"
#include "bsp/posed_queries.h"
#include "geometry/gap.h"

namespace bspwalk {
namespace {

// In metres and seconds.
constexpr double kHighestStep = 0.4;
constexpr double kLowestEye = 1;
constexpr double kDuckingSpeed = 2.5;
constexpr double kGravity = 9.81;
constexpr double kFastestFall = 30;
constexpr double kTick = 1.0 / 120;

}  // namespace

// Only faces within a little more than the radius are looked for.
Walker::Contact Walker::nearestFace(const Vec3& eye, double lower) const {
    const double length = std::max(0.0, (ground_.eyeHeight - kHighestStep) * ground_.metre - radius() - stoop_);
    const Vec3 knee = eye - ground_.up * length;
    const Vec3 head = eye - ground_.up * lower;
    Contact nearest{1.5 * radius(), Vec3(0)};
    findNearer(nullptr, knee, head, nearest);
    if (ground_.pose == nullptr) return nearest;
    for (const Moved& with : ground_.pose->moved()) {
        if (with.box.meets(boxBetween(knee, head).grown(nearest.distance))) findNearer(&with, knee, head, nearest);
    }
    return nearest;
}

// What is as near to a crouching body as to an upright one is a wall, and no reason to duck.
bool Walker::duck(const Vec3& ahead, double most) {
    constexpr int kHalvings = 6;
    const double deepest = std::max(0.0, ground_.eyeHeight - kLowestEye) * ground_.metre;
    const auto fits = [&](double stoop) {
        return std::ranges::all_of(std::array{eye_, eye_ + ahead}, [&](const Vec3& eye) {
            const double clearance = nearestFace(eye, stoop - stoop_).distance;
            return clearance >= radius() || clearance >= nearestFace(eye, deepest - stoop_).distance - 0.02 * radius();
        });
    };
    Vec2 range(0, fits(0) ? 0 : deepest);
    for (int i = 0; i < kHalvings && range.y > 0; ++i) {
        const double middle = (range.x + range.y) / 2;
        (fits(middle) ? range.y : range.x) = middle;
    }
    const double change = std::clamp(range.y - stoop_, -most, most);
    eye_ -= ground_.up * change;
    stoop_ += change;
    return std::abs(change) > 1e-6 * ground_.metre;
}

// Updates `nearest` from the faces of one mover, tested in its rest pose; or, if `with` is null, from static faces.
void Walker::findNearer(const Moved* with, Vec3 knee, Vec3 eye, Contact& nearest) const {
    const Tree& tree = ground_.tree;
    BSPWALK_ASSERT(!tree.nodes.empty());
    double stretch = 1;
    if (with != nullptr) {
        knee = moved(with->toRest, knee);
        eye = moved(with->toRest, eye);
        for (int axis = 0; axis < 3; ++axis) stretch = std::max(stretch, glm::length(with->toRest[axis]));
    }
    const Box reach = boxBetween(knee, eye).grown(stretch * nearest.distance);
    for (std::vector<uint32_t> stack{0}; !stack.empty();) {
        const uint32_t index = stack.back();
        const Node& node = tree.nodes[index];
        stack.pop_back();
        const auto [least, greatest] = std::minmax({node.plane.signedDistance(knee), node.plane.signedDistance(eye)});
        const double margin = stretch * nearest.distance + 2 * tree.scene->tolerance;
        if (greatest > -margin && node.front != kNoNode) stack.push_back(node.front);
        if (least < margin && node.back != kNoNode) stack.push_back(node.back);
        if (greatest <= -margin || (least >= margin && !node.isTangle())) continue;
        tree.forEachFragmentNear(index, reach, [&](uint32_t number) {
            const Fragment& fragment = tree.fragments[number];
            const std::span<const Vec3> corners = tree.cornersOf(fragment);
            if (!boxAround(corners).meets(reach) || movedWith(*tree.scene, ground_.pose, fragment.face) != with ||
                (ground_.blocks && !ground_.blocks(fragment.face))) {
                return;
            }
            Vec3 gap = gapToPolygon(knee, eye, corners, tree.scene->planeOf(fragment.face));
            if (with != nullptr) gap = turned(with->toPose, gap);
            const double distance = glm::length(gap);
            if (distance < nearest.distance) nearest = {distance, distance > 0 ? gap / distance : Vec3(0)};
        });
    }
}

void Walker::giveWay() {
    constexpr int kMaxSteps = 8;
    for (int step = 0; step < kMaxSteps; ++step) {
        const Contact contact = nearestFace(eye_);
        const Vec3 level = contact.away - ground_.up * glm::dot(contact.away, ground_.up);
        if (contact.distance > 0.99 * radius()) return;
        eye_ += level * std::min(radius() - contact.distance, 0.5 * contact.distance);
    }
}

// Each step is pushed back out of whatever it enters, which is what slides it along a wall.
void Walker::slide(const Vec3& displacement) {
    constexpr int kMaxPushes = 6;
    double clearance = nearestFace(eye_).distance;
    // A body that was put down with a face through it may move until it is free.
    const bool impaled = clearance < 0.02 * radius();
    for (double left = glm::length(displacement); left > 0;) {
        const double longest = impaled ? 0.25 * radius() : 0.5 * clearance;
        const double length = std::min(left, 0.5 * longest);
        left -= length;
        Vec3 next = eye_ + glm::normalize(displacement) * length;
        Contact contact = nearestFace(next);
        for (int push = 0; push < kMaxPushes && contact.distance < 0.999 * radius() && !impaled; ++push) {
            next += contact.away * (radius() - contact.distance);
            if (glm::distance(next, eye_) > longest) next = eye_ + glm::normalize(next - eye_) * longest;
            contact = nearestFace(next);
        }
        if (!impaled && contact.distance < std::min(0.95 * radius(), clearance)) return;
        eye_ = next;
        clearance = contact.distance;
    }
}

double Walker::legs() const { return std::min(kHighestStep, ground_.eyeHeight) * ground_.metre; }

// Several rays keep the body from slipping between open treads.
std::optional<Hit> Walker::floorBelow() const {
    const PlaneAxes level(ground_.up);
    std::optional<Hit> highest;
    const auto blocks = [&](const Hit& hit) {
        return !ground_.blocks || ground_.blocks(ground_.tree.fragments[hit.fragment].face);
    };
    for (const Vec3& way : {Vec3(0), level.u, -level.u, level.v, -level.v}) {
        QueryCost cost;
        const std::optional<Hit> hit =
            shootPosedRay(ground_.tree, ground_.pose, {knee() + way * (0.7 * radius()), -ground_.up}, cost, blocks);
        if (hit && (!highest || hit->distance < highest->distance)) highest = hit;
    }
    return highest;
}

std::optional<uint32_t> Walker::moverUnderfoot(const Movers& movers) const {
    const std::optional<Hit> floor = floorBelow();
    if (!floor || floor->distance > 1.5 * legs()) return std::nullopt;
    const Tree& tree = ground_.tree;
    const uint32_t mover = movers.ofSurface[tree.scene->faces[tree.fragments[floor->fragment].face].surface];
    return mover == Mesh::kNone ? std::nullopt : std::optional(mover);
}

// How far the feet are above the highest thing under the body; negative on a step up. Where there is nothing, they
// stand at the ground's level or, from below that, on the bottom of the model.
double Walker::dropToFloor() const {
    if (const std::optional<Hit> floor = floorBelow()) return floor->distance - legs();
    const double height = glm::dot(knee(), ground_.up);
    const double bottom = ground_.tree.scene->core.rangeAlong(ground_.up).x;
    return height - (height >= ground_.level ? std::max(ground_.level, bottom) : bottom) - legs();
}

bool Walker::advance(const Vec3& velocity, double seconds, double& fallSpeed) {
    const int ticks = std::max(1, int(std::ceil(seconds / kTick)));
    const double tick = seconds / ticks;
    const double climbSpeed = std::max(1.8 * ground_.metre, glm::length(velocity));
    bool unsettled = false;
    double drop = dropToFloor();
    for (int i = 0; i < ticks; ++i) {
        const Vec3 ahead = (velocity == Vec3(0) ? velocity : glm::normalize(velocity) * (0.6 * radius())) +
                           ground_.up * std::clamp(-drop, 0.0, 0.5 * radius());
        const bool ducks = duck(ahead, kDuckingSpeed * ground_.metre * tick);
        slide(velocity * tick);
        drop = dropToFloor();
        const bool falling = drop > kHighestStep * ground_.metre;
        fallSpeed = std::min(fallSpeed + kGravity * ground_.metre * tick, kFastestFall * ground_.metre);
        const double lowered =
            std::clamp(drop, -climbSpeed * tick, std::max(falling ? 0 : climbSpeed, fallSpeed) * tick);
        const Vec3 before = eye_;
        if (std::abs(drop) > 1e-4 * ground_.metre) slide(-ground_.up * lowered);
        unsettled = glm::distance(before, eye_) > 0.02 * ground_.metre * tick;
        if (lowered >= drop || !unsettled) fallSpeed = 0;
        unsettled |= ducks;
    }
    return unsettled;
}

}  // namespace bspwalk
