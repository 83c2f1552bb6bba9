#pragma once

#include <span>
#include <vector>

#include "scene/scene.h"
#include "scene/topology.h"

namespace bspwalk {

// A stretch of a surface's border beyond which the same material carries smoothly on, though the faces on its two
// sides do not share their corners: where the wall beside a window meets the one above it, say.
struct Seam {
    uint32_t surface;
    Vec3 from;  // it runs as the border does
    Vec3 to;
};

// Returns whether a face of the same material shares this whole half-edge, at a fold of less than 35 degrees.
bool carriesOn(const Mesh& mesh, const Topology& topology, uint32_t halfEdge, const Surface& surface);

struct SurfaceMap;

// Returns the seams of all the surfaces, sorted by surface.
std::vector<Seam> findSeams(const Mesh& mesh, const Topology& topology, std::span<const Surface> surfaces,
                            const SurfaceMap& map, double tolerance);

// Appends what is left of a crease along the edge between two corners, once its own surface's seams are taken out.
void addWithoutSeams(const EdgeSpan& crease, const Vec3& from, const Vec3& to, std::span<const Seam> seams,
                     double tolerance, std::vector<EdgeSpan>& creases);

}  // namespace bspwalk
