#pragma once

#include "io/ifc/shapes/profiles.h"

// Solids that a profile leaves as it moves.
namespace bspwalk::ifc {

Polyhedron prismOf(const Profile& profile, const Vec3& along, Tessellator& tessellator);

// Each also takes the tapered or polygonal kind of its entity.
Polyhedron extrudedSolid(const Entity& solid, Tessellator& tessellator);
Polyhedron revolvedSolid(const Entity& solid, Tessellator& tessellator);
Polyhedron sweptDisk(const Entity& solid, Tessellator& tessellator);
// An IfcSurfaceCurveSweptAreaSolid or IfcFixedReferenceSweptAreaSolid.
Polyhedron sweptArea(const Entity& solid, Tessellator& tessellator);
// A block, pyramid, cylinder, cone or sphere.
Polyhedron primitiveSolid(const Entity& solid, Tessellator& tessellator);

}  // namespace bspwalk::ifc
