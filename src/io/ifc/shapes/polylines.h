#pragma once

#include <numbers>
#include <span>
#include <vector>

#include "geometry/vector.h"

// These functions tessellate curves into polylines, in metres. They alone decide how fine the chords are.
namespace bspwalk::ifc {

using Polyline = std::vector<Vec3>;

constexpr double kFullTurn = 2 * std::numbers::pi;
// A chord deviates from its arc by at most kMaxSag, and turns from the previous chord by at most kMaxTurn.
constexpr double kMaxSag = 0.003;
constexpr double kMaxTurn = kFullTurn / 12;

// Returns how many chords an arc needs. A whole circle gets a multiple of four, so that it keeps its width.
int chordsFor(double radius, double radians);

// Tessellates the arc through three points, or returns just those points if they are collinear.
Polyline arcThrough(const Vec3& from, const Vec3& through, const Vec3& to);

struct RoundedCorner {
    Vec3 point;
    double radius = 0;  // made less if the sides are too short
};
// Fillets each corner by its radius. The two ends of a line that is not closed stay sharp.
Polyline roundCorners(std::span<const RoundedCorner> corners, bool isClosed);

// Offsets a line by `distance` to its left, as seen from +Z.
Polyline offsetInPlan(Polyline line, double distance);

// Drops each point that is at the one before; and, from a loop, a last that is at the first.
void dropRepeats(Polyline& line, bool isLoop);
bool endsMeet(const Polyline& line);

// Places along a line count its points, from 0, and need not be whole. Beyond its ends, it runs straight on.
Vec3 pointAlong(const Polyline& line, double place);
double nearestPlace(const Polyline& line, const Vec3& point);

}  // namespace bspwalk::ifc
