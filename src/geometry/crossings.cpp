#include "geometry/crossings.h"

#include "geometry/box_index.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Returns the range along `direction` of the line on which a polygon that spans the plane meets it.
Vec2 rangeOfChord(std::span<const Vec3> corners, const Plane& plane, const Vec3& direction) {
    Vec2 range(kInfinity, -kInfinity);
    for (size_t i = 0; i < corners.size(); ++i) {
        const Vec3& to = corners[(i + 1) % corners.size()];
        const double here = plane.signedDistance(corners[i]);
        const double there = plane.signedDistance(to);
        if ((here > 0) == (there > 0)) continue;
        const double along = glm::dot(direction, glm::mix(corners[i], to, here / (here - there)));
        range = {std::min(range.x, along), std::max(range.y, along)};
    }
    return range;
}

}  // namespace

bool passThrough(std::span<const Vec3> one, const Plane& own, std::span<const Vec3> other, const Plane& others,
                 double tolerance) {
    if (classify(one, others, tolerance) != Side::Spanning || classify(other, own, tolerance) != Side::Spanning) {
        return false;
    }
    const Vec3 direction = glm::normalize(glm::cross(own.normal, others.normal));
    const Vec2 first = rangeOfChord(one, others, direction);
    const Vec2 second = rangeOfChord(other, own, direction);
    return std::min(first.y, second.y) - std::max(first.x, second.x) > 2 * tolerance;
}

Crossings findCrossings(size_t count, const std::function<Plane(size_t, std::vector<Vec3>&)>& polygonOf,
                        double tolerance) {
    constexpr int64_t kMaxPairsTried = 3'000'000;
    std::vector<Vec3> one;
    std::vector<Vec3> other;
    std::vector<Box> boxes;
    boxes.reserve(count);
    for (size_t i = 0; i < count; ++i, one.clear()) {
        polygonOf(i, one);
        boxes.push_back(boxAround(one));
    }
    const BoxIndex index(boxes);
    Crossings crossings;
    int64_t effortLeft = kMaxPairsTried;
    uint32_t next = 0;
    for (; next < count && effortLeft > 0; ++next, one.clear()) {
        const Plane plane = polygonOf(next, one);
        index.forEachMeeting(boxes[next], [&](uint32_t place, const Box& /*box*/) {
            if (place <= next) return;
            --effortLeft;
            other.clear();
            const Plane others = polygonOf(place, other);
            if (passThrough(one, plane, other, others, tolerance) && crossings.pairs++ == 0) {
                crossings.first = {next, place};
            }
        });
    }
    crossings.isLowerBound = next < count;
    return crossings;
}

std::string sentenceOf(const Crossings& crossings, const std::string& things) {
    return (crossings.isLowerBound ? "At least " : "") + std::to_string(crossings.pairs) +
           (crossings.pairs == 1 ? " pair of " + things + " crosses" : " pairs of " + things + " cross");
}

}  // namespace bspwalk
