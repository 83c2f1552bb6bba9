#pragma once

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// The faces of a geometric item, in its representation's coordinates; none for a curve, a point or a text.
// Throws BadEntity.
Polyhedron shapeOfItem(const Entity& item, Tessellator& tessellator);

// The faces that `tool` leaves take the finish of the solid's first. The result's seams are still to be closed.
void cutAway(Polyhedron& solid, Polyhedron tool, Tessellator& tessellator);

}  // namespace bspwalk::ifc
