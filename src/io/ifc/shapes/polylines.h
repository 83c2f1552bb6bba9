#pragma once

#include <numbers>
#include <span>
#include <vector>

#include "geometry/vector.h"

// Curves as straight pieces, in metres. How fine those are is decided here alone.
namespace bspwalk::ifc {

using Polyline = std::vector<Vec3>;

constexpr double kFullTurn = 2 * std::numbers::pi;
// The most that a chord strays from its arc, and that one turns from the last.
constexpr double kMaxSag = 0.003;
constexpr double kMaxTurn = kFullTurn / 12;

// How many chords an arc needs. Those of a whole circle are a multiple of four, so that it keeps its width.
int chordsFor(double radius, double radians);

// The arc that starts at `from` and passes `through`; or straight lines, if the three are in one.
Polyline arcThrough(const Vec3& from, const Vec3& through, const Vec3& to);

struct RoundedCorner {
    Vec3 point;
    double radius = 0;  // made less if the sides are too short
};
// Unless it `isClosed`, its ends are not rounded.
Polyline roundCorners(std::span<const RoundedCorner> corners, bool isClosed);

// To the left, as seen from +Z.
Polyline offsetInPlan(Polyline line, double distance);

// Drops each point that is at the one before; and, from a loop, a last that is at the first.
void dropRepeats(Polyline& line, bool isLoop);
bool endsMeet(const Polyline& line);

// Places along a line count its points, from 0, and need not be whole. Beyond its ends, it runs straight on.
Vec3 pointAlong(const Polyline& line, double place);
double nearestPlace(const Polyline& line, const Vec3& point);

}  // namespace bspwalk::ifc
