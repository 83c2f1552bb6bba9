#pragma once

#include "io/ifc/shapes/profiles.h"

// These functions tessellate swept solids, which a profile makes as it moves along a path.
namespace bspwalk::ifc {

Polyhedron prismOf(const Profile& profile, const Vec3& along, Tessellator& tessellator);

// Each of these three also reads the tapered or polygonal subtype of its entity.
Polyhedron extrudedSolid(const Entity& solid, Tessellator& tessellator);
Polyhedron revolvedSolid(const Entity& solid, Tessellator& tessellator);
Polyhedron sweptDisk(const Entity& solid, Tessellator& tessellator);
// Tessellates an IfcSurfaceCurveSweptAreaSolid or IfcFixedReferenceSweptAreaSolid.
Polyhedron sweptArea(const Entity& solid, Tessellator& tessellator);
// Tessellates a block, pyramid, cylinder, cone or sphere.
Polyhedron primitiveSolid(const Entity& solid, Tessellator& tessellator);

}  // namespace bspwalk::ifc
