#pragma once

#include <vector>

#include "scene/attributes.h"
#include "scene/scene.h"
#include "scene/seams.h"
#include "scene/topology.h"

namespace bspwalk {

struct SurfaceMap {
    std::vector<uint32_t> members;   // triangles grouped by surface; each group starts with its largest
    std::vector<uint32_t> places;    // where each triangle is in `members`
    std::vector<uint32_t> partners;  // for each half-edge, its opposite within the same surface, or Mesh::kNone
    std::vector<Seam> seams;
};

// Groups the triangles into `surfaces`, in file order. Across a surface the attributes are linear, or too nearly so
// to see, so it may be divided into faces in any way.
SurfaceMap findSurfaces(const Mesh& mesh, const Topology& topology, const AttributeSource& source, double tolerance,
                        std::vector<Surface>& surfaces);

}  // namespace bspwalk
