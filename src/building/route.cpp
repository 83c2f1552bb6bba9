#include "building/route.h"

#include <algorithm>
#include <queue>
#include <unordered_set>

#include "base/assertion.h"
#include "bsp/ray_query.h"

namespace bspwalk {
namespace {

// A* over places to stand, which are found as they are reached: a square grid, at whatever heights it has floors.
class RouteFinder {
public:
    explicit RouteFinder(const RouteGround& ground)
        : ground_(ground), up_(upDirection(*ground.tree.scene)), axes_(up_), metre_(ground.metre) {}

    bool isIndoors(const Vec3& point) const { return reach(point, up_) < kInfinity; }

    // Returns whether the line between two points is clear, with clearance on all sides except at its very ends.
    bool isInSight(const Vec3& from, const Vec3& to) const {
        const double length = glm::distance(from, to);
        if (length == 0) return true;
        const Vec3 way = (to - from) / length;
        if (reach(from, way) < length) return false;
        const PlaneAxes around(way);
        const double inset = std::min(length / 2, 0.2 * metre_);
        return std::ranges::all_of(std::array{around.u, -around.u, around.v, -around.v}, [&](const Vec3& aside) {
            return reach(from + way * inset + aside * (kClearance * metre_), way) >= length - 2 * inset;
        });
    }

    std::vector<Vec3> over(const Vec3& from, const Vec3& to) const {
        std::vector<Vec3> way = risingOver(from, to);
        way.insert(way.begin(), from);
        return pulledTight(way);
    }

    std::optional<std::vector<Vec3>> onFoot(const Vec3& from, const Vec3& to, Progress& progress) {
        constexpr size_t kMaxPlaces = 400'000;
        const Vec3 start = from - up_ * dropFrom(from);
        Box bounds = ground_.tree.scene->building;
        bounds.add(from);
        bounds = bounds.grown(3 * metre_);
        const bool endsOutdoors = !isIndoors(to);
        BSPWALK_ASSERT(places_.empty());
        places_.push_back({start, {0, 0}, 0, 0});
        std::unordered_set<uint64_t> done;
        std::priority_queue<std::pair<double, uint32_t>, std::vector<std::pair<double, uint32_t>>, std::greater<>> open;
        for (open.emplace(0, 0); !open.empty() && done.size() < kMaxPlaces;) {
            const uint32_t index = open.top().second;
            open.pop();
            const Place here = places_[index];
            if (!done.insert(keyOf(here)).second) continue;
            progress.throwIfCancelled();
            if (isInSight(eyeAt(here.floor), to)) return pulledTight(wayTo(index, from, {to}));
            if (endsOutdoors && !isIndoors(eyeAt(here.floor))) {
                return pulledTight(wayTo(index, from, risingOver(eyeAt(here.floor), to)));
            }
            for (const Place& next : placesAfter(index)) {
                if (!bounds.contains(next.floor) || done.contains(keyOf(next))) continue;
                open.emplace(next.cost + glm::distance(eyeAt(next.floor), to), places_.size());
                places_.push_back(next);
            }
        }
        return std::nullopt;
    }

private:
    // In metres.
    static constexpr double kStride = 0.2;
    static constexpr double kKnee = 0.43;
    static constexpr double kChest = 1.15;
    static constexpr double kEye = 1.5;
    static constexpr double kClearance = 0.2;
    static constexpr std::array<glm::ivec2, 4> kSteps{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

    struct Place {
        Vec3 floor;
        glm::ivec2 cell;
        double cost;
        uint32_t before;
    };

    Vec3 wayOf(int side) const { return axes_.u * double(kSteps[side].x) + axes_.v * double(kSteps[side].y); }
    Vec3 eyeAt(const Vec3& floor) const { return floor + up_ * (kEye * metre_); }
    uint64_t keyOf(const Place& place) const {
        constexpr uint64_t kMask = (1U << 21U) - 1;
        const auto layer = uint64_t(std::llround(glm::dot(place.floor, up_) / (0.5 * metre_)));
        return (uint64_t(place.cell.x) & kMask) << 42U | (uint64_t(place.cell.y) & kMask) << 21U | (layer & kMask);
    }

    double reach(const Vec3& from, const Vec3& way) const {
        QueryCost cost;
        const std::optional<Hit> hit = shootRay(ground_.tree, {from, way}, cost, [&](const Hit& one) {
            return ground_.blocks(ground_.tree.fragments[one.fragment].face);
        });
        return hit ? hit->distance : kInfinity;
    }
    double dropFrom(const Vec3& point) const {
        const double drop = reach(point, -up_);
        return drop < kInfinity ? drop : std::max(0.0, glm::dot(point, up_) - ground_.level);
    }

    std::vector<Place> placesAfter(uint32_t index) const {
        const Place& here = places_[index];
        std::array<double, 4> room{};
        for (int side = 0; side < 4; ++side) room[side] = reach(here.floor + up_ * (kKnee * metre_), wayOf(side));
        // The middle of a doorway or a stair is cheaper than its sides.
        const double cramped = std::max(0.0, 1 - std::ranges::min(room) / (0.5 * metre_));
        // What is under the first eye may be a table, to be climbed down from.
        const bool isAtStart = std::abs(glm::dot(here.floor - places_[0].floor, up_)) < kKnee * metre_;
        const double stride = (kStride + 0.05) * metre_;
        std::vector<Place> all;
        for (int side = 0; side < 4; ++side) {
            // A camera can pass over furniture, at the height that it has; but only if it must.
            const bool passesOver = room[side] < stride;
            const double height = (passesOver ? kChest : kKnee) * metre_;
            if (passesOver && reach(here.floor + up_ * height, wayOf(side)) < stride) continue;
            const Vec3 ahead = here.floor + up_ * height + wayOf(side) * (kStride * metre_);
            const double drop = std::max(dropFrom(ahead), passesOver ? height : 0);
            if (drop > height + (isAtStart ? 3 : 1) * kKnee * metre_) continue;
            const Vec3 step = ahead - up_ * drop - here.floor;
            if (reach(eyeAt(here.floor), glm::normalize(step)) < glm::length(step) + 0.05 * metre_) continue;
            // These penalties say how long a detour is worth taking, in strides.
            constexpr double kStridesToPassOver = 40;
            constexpr double kStridesWhenCramped = 8;
            const double strides = passesOver ? kStridesToPassOver : 1 + kStridesWhenCramped * cramped;
            all.push_back({here.floor + step, here.cell + kSteps[side], here.cost + strides * kStride * metre_, index});
        }
        return all;
    }

    // Returns the waypoints after `from` of a path over the building, between two points under the open sky.
    std::vector<Vec3> risingOver(const Vec3& from, const Vec3& to) const {
        const double height = ground_.tree.scene->core.rangeAlong(up_).y + 2 * metre_;
        const auto above = [&](const Vec3& end) { return end + up_ * std::max(0.0, height - glm::dot(end, up_)); };
        return {above(from), above(to), to};
    }

    std::vector<Vec3> wayTo(uint32_t last, const Vec3& from, const std::vector<Vec3>& onward) const {
        std::vector<Vec3> way(onward.rbegin(), onward.rend());
        for (uint32_t index = last; index != 0; index = places_[index].before) {
            BSPWALK_ASSERT(places_[index].before < index);
            way.push_back(eyeAt(places_[index].floor));
        }
        way.insert(way.end(), {eyeAt(places_[0].floor), from});
        std::ranges::reverse(way);
        return way;
    }

    // Smooths a path by string pulling: it drops both ends, and each waypoint that a straight line can bypass.
    std::vector<Vec3> pulledTight(std::span<const Vec3> way) const {
        BSPWALK_ASSERT(way.size() >= 2);
        std::vector<Vec3> turns;
        for (size_t anchor = 0, next = 1; next + 1 < way.size(); ++next) {
            if (!isInSight(way[anchor], way[next + 1])) turns.push_back(way[anchor = next]);
        }
        return turns;
    }

    const RouteGround& ground_;
    Vec3 up_;
    PlaneAxes axes_;
    double metre_;
    std::vector<Place> places_;
};

}  // namespace

std::optional<std::vector<Vec3>> findRoute(const RouteGround& ground, const Vec3& from, const Vec3& to,
                                           Progress& progress) {
    RouteFinder finder(ground);
    if (finder.isInSight(from, to)) return std::vector<Vec3>();
    if (finder.isIndoors(from)) return finder.onFoot(from, to, progress);
    if (!finder.isIndoors(to)) return finder.over(from, to);
    std::optional<std::vector<Vec3>> back = finder.onFoot(to, from, progress);
    if (back) std::ranges::reverse(*back);
    return back;
}

}  // namespace bspwalk
