#pragma once

#include "io/ifc/shapes/tessellator.h"

// Shapes that are given face by face.
namespace bspwalk::ifc {

// Faceted or advanced, with or without voids.
Polyhedron brepSolid(const Entity& brep, Tessellator& tessellator);
// Of shells, or of connected face sets.
Polyhedron surfaceModel(const Entity& model, Tessellator& tessellator);
// One of those on its own, or one face.
Polyhedron looseFaces(const Entity& item, Tessellator& tessellator);
Polyhedron boundedPlane(const Entity& plane, Tessellator& tessellator);

}  // namespace bspwalk::ifc
