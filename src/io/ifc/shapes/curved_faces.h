#pragma once

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/surfaces.h"

namespace bspwalk::ifc {

// Covers the part of a surface that the loops bound. They keep their own points, so that neighbours still meet. The
// face is on their left, as seen from the side of the surface's normal if `isSameSense`, and else from the other.
// A loop of one point marks a tip; with no other, the face is the whole surface.
// Returns false, and adds nothing, if the loops bound no part of the surface.
bool addCurvedFace(Polyhedron& solid, const CurvedSurface& surface, std::span<const Polyline> loops, bool isSameSense,
                   Polyhedron::Mark mark, Tessellator& tessellator);

}  // namespace bspwalk::ifc
