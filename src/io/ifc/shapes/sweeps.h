#pragma once

#include "io/ifc/shapes/profiles.h"

// Solids that a profile leaves as it moves.
namespace bspwalk::ifc {

Polyhedron prismOf(const Profile& profile, const Vec3& along, Workshop& shop);

// Each also takes the tapered or polygonal kind of its entity.
Polyhedron extrudedSolid(const Entity& solid, Workshop& shop);
Polyhedron revolvedSolid(const Entity& solid, Workshop& shop);
Polyhedron sweptDisk(const Entity& solid, Workshop& shop);
// An IfcSurfaceCurveSweptAreaSolid or IfcFixedReferenceSweptAreaSolid.
Polyhedron sweptArea(const Entity& solid, Workshop& shop);
// A block, pyramid, cylinder, cone or sphere.
Polyhedron primitiveSolid(const Entity& solid, Workshop& shop);

}  // namespace bspwalk::ifc
