#include "plan/collision.h"

#include <algorithm>
#include <cmath>

#include "plan/contact.h"

namespace bspwalk {
namespace {

// A segment at the start and at the end of a stretch of time in which it moves linearly.
using Leg = std::array<Ends, 2>;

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

Ends CollisionFinder::placed(const Flight& flight, double time) const {
    const Ends ends = endsAt(flight, time);
    return drawnIn({ends[0] - centre_, ends[1] - centre_});
}

// Between the moments when an end is in line with the other segment nothing changes, so those moments and the
// times midway tell everything. Parallel segments pass through each other without ever crossing; that shows as
// lying flat together and then parting to the other side.
double CollisionFinder::firstCollision(const Flight& a, const Flight& b) const {
    std::vector<double> times;
    for (const Flight* flight : {&a, &b}) {
        for (const Key& key : *flight) times.push_back(key.time);
    }
    std::inplace_merge(times.begin(), times.begin() + std::ssize(a), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    double sideBefore = 0;
    double flatSince = kNever;
    double before = times[0];
    std::vector<double> shares;
    Leg legA{placed(a, times[0]), placed(a, times[0])};
    Leg legB{placed(b, times[0]), placed(b, times[0])};
    for (size_t leg = 1; leg < times.size(); ++leg) {
        legA = {legA[1], placed(a, times[leg])};
        legB = {legB[1], placed(b, times[leg])};
        if (!sweptBox(legA).grown(tolerance_).meets(sweptBox(legB))) {
            sideBefore = 0;
            flatSince = kNever;
            continue;
        }
        shares = {0, 1};
        addMomentsInLine(legA, legB, shares);
        addMomentsInLine(legB, legA, shares);
        std::ranges::sort(shares);
        for (size_t i = 0; i + 1 < 2 * shares.size(); ++i) {
            const double share = (shares[i / 2] + shares[(i + 1) / 2]) / 2;
            const double time = std::lerp(times[leg - 1], times[leg], share);
            const Ends one{glm::mix(legA[0][0], legA[1][0], share), glm::mix(legA[0][1], legA[1][1], share)};
            const Ends other{glm::mix(legB[0][0], legB[1][0], share), glm::mix(legB[0][1], legB[1][1], share)};
            if (cross(one, other, tolerance_)) return std::min(flatSince, i == 0 ? time : before);
            before = time;
            if (areCollinear(one, other, tolerance_)) {
                const Vec2 stretch = stretchBeside(one, other);
                flatSince = stretch.x < stretch.y ? std::min(flatSince, time) : kNever;
                if (flatSince == kNever) sideBefore = 0;
                continue;
            }
            const Vec2 stretch = stretchBeside(other, one);
            const double side =
                turn(one[0], one[1], glm::mix(other[0], other[1], std::clamp((stretch.x + stretch.y) / 2, 0.0, 1.0)));
            if (flatSince != kNever && side * sideBefore < 0) return flatSince;
            flatSince = kNever;
            sideBefore = side;
        }
    }
    return kNever;
}

}  // namespace bspwalk
