#pragma once

#include "geometry/polyhedron.h"
#include "io/ifc/shapes/tessellator.h"
#include "scene/facts.h"

// The plan of an IfcSpace. All throw BadEntity.
namespace bspwalk::ifc {

// The representation of that name.
std::optional<Entity> footprintOf(const Entity& space);
// The faces that it outlines, in the world; none if it has none.
Polyhedron shapeOfFootprint(const Entity& space, Tessellator& tessellator);
// Sets the room's box, area and floor. Its plan is all that the shape covers as seen from above, counted once.
void measureRoom(Room& room, const Polyhedron& shape, Tessellator& tessellator);

}  // namespace bspwalk::ifc
