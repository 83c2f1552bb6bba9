#pragma once

#include <optional>

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// A Trace is a curve tessellated into two or more points. A closed curve repeats its first point.
struct Trace {
    Polyline points;
    std::vector<double> parameters;  // at each point, as the standard counts them for that kind of curve; they rise
    bool isCurved = false;
};

// A Trim is one end of a stretch of curve. Its point, if it has one, overrides its parameter.
struct Trim {
    std::optional<Vec3> point;
    double parameter = 0;
};

bool isCurve(const Entity& entity);

// An IfcLine has no ends, and is traced from its parameter 0 to 1.
Trace traceCurve(const Entity& curve, Tessellator& tessellator);

// Tessellates a curve between two trims. A closed curve is followed forward or backward, and all the way round if the
// trims are the same.
Trace traceBetween(const Entity& curve, const Trim& from, const Trim& to, bool isForward, Tessellator& tessellator);
Trace stretchOf(const Trace& whole, const Trim& from, const Trim& to, bool isForward);

}  // namespace bspwalk::ifc
