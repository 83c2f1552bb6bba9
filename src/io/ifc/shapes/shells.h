#pragma once

#include "io/ifc/shapes/tessellator.h"

// Shapes that are given face by face.
namespace bspwalk::ifc {

// Faceted or advanced, with or without voids.
Polyhedron brepSolid(const Entity& brep, Workshop& shop);
// Of shells, or of connected face sets.
Polyhedron surfaceModel(const Entity& model, Workshop& shop);
// One of those on its own, or one face.
Polyhedron looseFaces(const Entity& item, Workshop& shop);
Polyhedron boundedPlane(const Entity& plane, Workshop& shop);

}  // namespace bspwalk::ifc
