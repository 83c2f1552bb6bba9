#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include <algorithm>
#include "geometry/box_index.h"

namespace bspwalk {

constexpr double kNever = kInfinity;

using Ends = std::array<Vec2, 2>;

struct Key {
    double time;
    Ends ends;

    bool operator==(const Key&) const = default;
};

// A flight plan: keys by rising time. Ends move linearly between keys, and rest before the first and after the last.
using FlightPlan = std::vector<Key>;

Ends endsAt(const FlightPlan& flight, double time);

struct Segment {
    FlightPlan keys;  // a segment with a single key is a wall
    std::string name;
    std::optional<double> height;
    std::optional<glm::vec3> colour;
    double opacity = 1;
    std::string otherFields;  // what else its file said, as a JSON object, to be written back

    FlightPlan intended;  // the whole flight plan, if a collision has cut `keys` short; otherwise empty

    const FlightPlan& wholeFlight() const { return intended.empty() ? keys : intended; }
    bool moves() const { return keys.size() > 1; }
    bool operator==(const Segment&) const = default;
};

// A floor plan. Raised into walls, it has Z up.
struct Plan {
    std::vector<Segment> segments;
    std::optional<double> height;  // the default for segments that have no height
    std::string otherFields;

    Segment& addWall(const Vec2& from, const Vec2& to) { return segments.emplace_back(Segment{{{0, {from, to}}}}); }

    // Returns a box around every segment at all times, with z = 0. Far outliers, which spoil tolerances, are left out.
    Box bounds() const;
    // Returns the first and last times of any mover's keys, or two zeros if nothing moves.
    Vec2 timeSpan() const;
    double wallHeight() const;
    // Returns a label such as "segment 3 (front door)". Segments count from 0.
    std::string labelOf(size_t segment) const;

    bool operator==(const Plan&) const = default;
};

inline Box boundsOf(const Ends& ends) { return boxBetween(Vec3(ends[0], 0), Vec3(ends[1], 0)); }
Box boundsOf(const FlightPlan& flight);

// Interpolates between the ends, and gives each end exactly at a `share` of 0 or 1.
inline Vec2 pointAtShare(const Ends& ends, double share) {
    return share == 1 ? ends[1] : ends[0] + (ends[1] - ends[0]) * share;
}
// Returns the distance travelled by whichever end moves farther.
inline double travelBetween(const Ends& from, const Ends& to) {
    return std::max(glm::distance(from[0], to[0]), glm::distance(from[1], to[1]));
}
inline bool isAxisParallel(const Ends& ends, double tolerance) {
    return std::min(std::abs(ends[1].x - ends[0].x), std::abs(ends[1].y - ends[0].y)) <= tolerance;
}
inline std::array<Vec3, 4> wallOn(const Ends& ends, double height) {
    return {Vec3(ends[0], 0), Vec3(ends[1], 0), Vec3(ends[1], height), Vec3(ends[0], height)};
}

// Builds a spatial index of the box that each segment sweeps over all its keys, grown by `margin`.
BoxIndex indexSegments(std::span<const Segment> segments, double margin);

// Formats a time with six significant digits, or with two decimals from 10,000 seconds on.
std::string timeText(double time);

double distanceToSegment(const Vec2& point, const Ends& ends);

}  // namespace bspwalk
