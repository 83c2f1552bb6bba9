#include "plan/collision.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "plan/contact.h"

namespace bspwalk {
namespace {

// A segment at the start and at the end of a stretch of time in which it moves linearly.
using Leg = std::array<Ends, 2>;

// Segments that pass through each other at too fine an angle to be seen to cross are no farther apart than this.
constexpr double kFlatTolerances = 8;

// How far to the left of `a` the part of `b` that lies beside it is, at each of its ends; NaN if none does.
Vec2 offsetsBeside(const Ends& a, const Ends& b) {
    const Vec2 along = a[1] - a[0];
    const double squaredLength = glm::dot(along, along);
    const Vec2 places = Vec2(glm::dot(b[0] - a[0], along), glm::dot(b[1] - a[0], along)) / squaredLength;
    if (std::max(places.x, places.y) <= 0 || std::min(places.x, places.y) >= 1) return Vec2(NAN);
    const Vec2 offsets = Vec2(turn(a[0], a[1], b[0]), turn(a[0], a[1], b[1])) / std::sqrt(squaredLength);
    if (places.x == places.y) return offsets;
    return offsets.x + (offsets.y - offsets.x) * (glm::clamp(places, 0.0, 1.0) - places.x) / (places.y - places.x);
}

Box sweptBox(const Leg& leg) {
    Box box = boundsOf(leg[0]);
    box.add(boundsOf(leg[1]));
    return box;
}

// Appends the shares of a leg, from 0 to 1, at which an end of `b` is on the line of `a`. Both move linearly, so
// the turn from the one to the other is a quadratic.
void addMomentsInLine(const Leg& a, const Leg& b, std::vector<double>& shares) {
    const auto wedge = [](const Vec2& p, const Vec2& q) { return p.x * q.y - p.y * q.x; };
    const Vec2 along = a[0][1] - a[0][0];
    const Vec2 alongChange = a[1][1] - a[1][0] - along;
    for (int end = 0; end < 2; ++end) {
        const Vec2 offset = b[0][end] - a[0][0];
        const Vec2 offsetChange = b[1][end] - a[1][0] - offset;
        const double square = wedge(alongChange, offsetChange);
        const double linear = wedge(along, offsetChange) + wedge(alongChange, offset);
        const double constant = wedge(along, offset);
        const double root = std::sqrt(std::max(0.0, linear * linear - 4 * square * constant));
        const double half = -(linear + std::copysign(root, linear)) / 2;
        for (const double share : {square != 0 ? half / square : -1, half != 0 ? constant / half : -1}) {
            if (share > 0 && share < 1) shares.push_back(share);
        }
    }
}

}  // namespace

CollisionFinder::CollisionFinder(const Box& bounds) : centre_(bounds.centre()), tolerance_(contactTolerance(bounds)) {}

Ends CollisionFinder::placed(const FlightPlan& flight, double time) const {
    const Ends ends = endsAt(flight, time);
    return drawnIn({ends[0] - centre_, ends[1] - centre_});
}

// Between the moments when an end is in line with the other segment nothing changes, so those moments and the
// times midway tell everything.
void CollisionFinder::forEachMoment(const FlightPlan& a, const FlightPlan& b,
                                    const std::function<bool(const Moment&)>& visit) const {
    std::vector<double> times;
    for (const FlightPlan* flight : {&a, &b}) {
        for (const Key& key : *flight) times.push_back(key.time);
    }
    std::inplace_merge(times.begin(), times.begin() + std::ssize(a), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    if (times.size() == 1) times.push_back(times[0]);
    bool isFirst = true;
    std::vector<double> shares;
    Leg legA{placed(a, times[0]), placed(a, times[0])};
    Leg legB{placed(b, times[0]), placed(b, times[0])};
    for (size_t leg = 1; leg < times.size(); ++leg) {
        legA = {legA[1], placed(a, times[leg])};
        legB = {legB[1], placed(b, times[leg])};
        if (!sweptBox(legA).grown(kFlatTolerances * tolerance_).meets(sweptBox(legB))) {
            isFirst = true;
            continue;
        }
        shares = {0, 1};
        addMomentsInLine(legA, legB, shares);
        addMomentsInLine(legB, legA, shares);
        std::ranges::sort(shares);
        // Where times are large, one within a leg could be rounded to its end, and so be taken for the next leg's.
        const double latest = std::nextafter(times[leg], times[leg - 1]);
        for (size_t i = 0; i + 1 < 2 * shares.size(); ++i) {
            const double share = (shares[i / 2] + shares[(i + 1) / 2]) / 2;
            const auto posed = [&](const Leg& one) {
                return Ends{glm::mix(one[0][0], one[1][0], share), glm::mix(one[0][1], one[1][1], share)};
            };
            const double time = std::min(std::lerp(times[leg - 1], times[leg], share), latest);
            if (!visit({time, posed(legA), posed(legB), std::exchange(isFirst, false)})) return;
        }
    }
}

// Parallel segments pass through each other without ever crossing; that shows as lying flat together and then parting
// to the other side.
double CollisionFinder::firstCollision(const FlightPlan& a, const FlightPlan& b) const {
    double collision = kNever;
    double before = kNever;
    double sideBefore = 0;
    bool wasFlat = false;
    forEachMoment(a, b, [&](const Moment& now) {
        if (now.isFirst) before = now.time;
        const Vec2 offsets = offsetsBeside(now.a, now.b);
        const bool isBeside = !std::isnan(offsets.x);
        const double side = std::abs(offsets.x) > std::abs(offsets.y) ? offsets.x : offsets.y;
        const bool isFlat = isBeside && std::abs(side) <= kFlatTolerances * tolerance_;
        if (now.isFirst || !isBeside) sideBefore = 0;
        if (cross(now.a, now.b, tolerance_) || (wasFlat && !isFlat && side * sideBefore < 0)) collision = before;
        if (isBeside && !isFlat) sideBefore = side;
        wasFlat = isFlat;
        before = now.time;
        return collision == kNever;
    });
    return collision;
}

}  // namespace bspwalk
