#pragma once

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Reads an IfcDirection as a unit vector, or returns `fallback` if it is not given or has no length.
Vec3 directionOf(const Value& direction, const Vec3& fallback);

// Returns a right-handed frame about `z`, whose x is as near to `x` as can be.
Transform frameAbout(const Vec3& z, const Vec3& x, const Vec3& origin);

// Each gives the identity for a value that is not given.
Transform axesOf(const Value& placement,
                 const Tessellator& tessellator);  // IfcAxis1Placement, or IfcAxis2Placement2D or 3D
Transform operatorOf(const Value& transformation, const Units& units);         // IfcCartesianTransformationOperator
Transform placementInWorld(const Value& placement, Tessellator& tessellator);  // IfcObjectPlacement

}  // namespace bspwalk::ifc
