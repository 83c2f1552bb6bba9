#pragma once

#include "geometry/polyhedron.h"
#include "io/ifc/shapes/tessellator.h"
#include "scene/facts.h"

// These functions work out the floor plan of an IfcSpace. All throw BadEntity.
namespace bspwalk::ifc {

// Returns the space's FootPrint representation, if it has one.
std::optional<Entity> footprintOf(const Entity& space);
// Returns the faces that the space's footprint outlines, in world coordinates; none if it has no footprint.
Polyhedron shapeOfFootprint(const Entity& space, Tessellator& tessellator);
// Sets the room's box, area and floor. Its plan is all that the shape covers as seen from above, counted once.
void measureRoom(Room& room, const Polyhedron& shape, Tessellator& tessellator);

}  // namespace bspwalk::ifc
