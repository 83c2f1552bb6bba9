#pragma once

#include "io/ifc/shapes/tessellator.h"

// These functions read boundary representations, which give a shape face by face.
namespace bspwalk::ifc {

// Reads a faceted or advanced B-rep, with or without voids.
Polyhedron brepSolid(const Entity& brep, Tessellator& tessellator);
// Reads a surface model made of shells or of connected face sets.
Polyhedron surfaceModel(const Entity& model, Tessellator& tessellator);
// Reads a single shell, connected face set or face.
Polyhedron looseFaces(const Entity& item, Tessellator& tessellator);
Polyhedron boundedPlane(const Entity& plane, Tessellator& tessellator);

}  // namespace bspwalk::ifc
