#pragma once

#include <functional>

#include "geometry/polyhedron.h"

namespace bspwalk {

enum class SetOperation { Union, Intersection, Difference };

struct SetOptions {
    double tolerance;  // the thickness of a plane, on either side
    double flushGap;   // faces that are nearer than this lie in one plane, and leave no skin; many times `tolerance`
    std::function<void(size_t)> spend;  // is told of facet tests as they are made, and may throw to stop the work
};

// Returns the regularised CSG result, after Thibault and Naylor: each facet of one operand goes down a BSP tree of the
// other's planes, and its pieces are kept or dropped by the leaves that they reach. There are two departures. The tree
// is grown only where that facet needs it. And a leaf is labelled by the crossings of a line through it, not by the
// side of its parent, since files hold solids with faces missing or wound backward. A mere sheet has no inside. The
// result has T-junctions until its seams are closed.
Polyhedron combine(const Polyhedron& first, const Polyhedron& second, SetOperation operation,
                   const SetOptions& options);

}  // namespace bspwalk
