#pragma once

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Reads a triangulated or polygonal face set, or an irregular network, with its colours and texture coordinates.
Polyhedron faceSet(const Entity& set, Tessellator& tessellator);

}  // namespace bspwalk::ifc
