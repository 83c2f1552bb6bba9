#pragma once

#include <span>
#include <vector>

#include "geometry/triangulate.h"

namespace bspwalk {

// A region of the plane as triangles.
struct RegionMesh {
    std::vector<Vec2> points;  // the loops' corners one after another, and then any that were added inside
    std::vector<CornerTriple> triangles;
};

// The first loop is the outline and the rest are holes, each wound either way. Triangles are wound as the outline is.
RegionMesh triangulateRegion(std::span<const std::vector<Vec2>> loops);

// Adds the points of whole coordinates that lie well inside, and makes the triangles as round as they can be
// (Delaunay's), so that the mesh can be bent. Its boundary stays as it is.
void refineOnLattice(RegionMesh& mesh);

// Returns the loop's area, which is positive if the loop turns anticlockwise.
double signedArea(std::span<const Vec2> loop);

}  // namespace bspwalk
