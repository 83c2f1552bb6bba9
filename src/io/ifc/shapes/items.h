#pragma once

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Tessellates a geometric item, in its representation's coordinates. A curve, a point or a text gives no faces. Throws
// BadEntity.
Polyhedron shapeOfItem(const Entity& item, Tessellator& tessellator);

// Subtracts `tool` from `solid`. New faces take the finish of the solid's first. The caller must close the seams.
void cutAway(Polyhedron& solid, Polyhedron tool, Tessellator& tessellator);

}  // namespace bspwalk::ifc
