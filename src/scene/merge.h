#pragma once

#include <span>
#include <vector>

#include "scene/scene.h"
#include "scene/surfaces.h"

namespace bspwalk {

struct MergeInput {
    const Mesh& mesh;
    const Topology& topology;
    const AttributeSource& source;
    std::span<const Surface> surfaces;
    const SurfaceMap& map;
    double tolerance;
};

// Faces with their corners, laid out as in Scene.
struct FaceList {
    std::vector<Face> faces;
    std::vector<Vec3> corners;
    std::vector<EdgeSpan> creases;
    std::vector<Attributes> attributes;
};

// Covers each of the surfaces in [begin, end) with few convex faces.
FaceList mergeTriangles(const MergeInput& input, size_t begin, size_t end);

}  // namespace bspwalk
