#pragma once

#include <span>

#include "scene/scene.h"
#include "scene/topology.h"

namespace bspwalk {

// Reads the normal, texture coordinates and colour that a mesh gives each corner.
class AttributeSource {
public:
    AttributeSource(const Mesh& mesh, const Frame& frame);

    // False if every face is flat and of its material's colour.
    bool varies() const { return varies_; }
    // `faceNormal` is in scene coordinates, as the result is.
    Attributes at(const Triangle& triangle, int corner, const Vec3& faceNormal) const;
    std::array<Attributes, 3> of(const Topology& topology, uint32_t triangle) const;

private:
    const Mesh& mesh_;
    Frame frame_;
    bool varies_;
};

// The attributes at a point of a convex polygon's plane, linear over each triangle of its fan and beyond.
Attributes interpolate(std::span<const Vec3> corners, std::span<const Attributes> values, const Vec3& point);

// Whether the difference would go unseen.
bool alike(const Attributes& a, const Attributes& b);

// Gives normals to the corners of smoothing groups that have none.
void addSmoothNormals(Mesh& mesh, const Topology& topology);

}  // namespace bspwalk
