#pragma once

#include <span>

#include "scene/scene.h"
#include "scene/topology.h"

namespace bspwalk {

// Reads the normal, texture coordinates and colour that a mesh gives each corner.
class AttributeSource {
public:
    AttributeSource(const Mesh& mesh, const Frame& frame);

    // Returns false if every face is flat-shaded in its material's colour.
    bool varies() const { return varies_; }
    // `faceNormal` is in scene coordinates, as the result is.
    Attributes at(const Triangle& triangle, int corner, const Vec3& faceNormal) const;
    std::array<Attributes, 3> of(const Topology& topology, uint32_t triangle) const;

private:
    const Mesh& mesh_;
    Frame frame_;
    bool varies_;
};

// Interpolates attributes at a point in a convex polygon's plane, linearly over the nearest triangle of its fan.
Attributes interpolate(std::span<const Vec3> corners, std::span<const Attributes> values, const Vec3& point);

// Returns whether two sets of attributes differ too little for the difference to be seen.
bool alike(const Attributes& a, const Attributes& b);

// Gives normals to the corners of smoothing groups that have none.
void addSmoothNormals(Mesh& mesh, const Topology& topology);

}  // namespace bspwalk
