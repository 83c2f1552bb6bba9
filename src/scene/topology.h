#pragma once

#include <array>
#include <vector>

#include "scene/frame.h"
#include "scene/mesh.h"

namespace bspwalk {

// A Topology is the adjacency of triangles. Half-edge 3t + k runs from corner k of triangle t to its next corner.
struct Topology {
    std::vector<Triangle> triangles;  // those with an area
    std::vector<Vec3> points;      // in scene coordinates; equal positions are one point, and so are a seam's two sides
    std::vector<uint32_t> starts;  // the point at which each half-edge starts
    std::vector<Vec3> normals;     // for each triangle, of unit length
    std::vector<double> areas;
    // Half-edges along the same two points, in either direction, form a ring; a lone one leads to itself.
    std::vector<uint32_t> nextAlongside;

    static uint32_t next(uint32_t halfEdge) { return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1; }
    uint32_t end(uint32_t halfEdge) const { return starts[next(halfEdge)]; }
    const Vec3& startPoint(uint32_t halfEdge) const { return points[starts[halfEdge]]; }
    std::array<Vec3, 3> pointsOf(uint32_t triangle) const {
        return {startPoint(3 * triangle), startPoint(3 * triangle + 1), startPoint(3 * triangle + 2)};
    }

    // Returns the first other half-edge on the same edge that `wanted` accepts, or Mesh::kNone. Only the nearest few in
    // the ring are tried, so that a pile of copies costs linear time.
    template <typename Predicate>
    uint32_t findAlongside(uint32_t halfEdge, Predicate wanted) const {
        constexpr int kMaxTried = 12;
        uint32_t other = nextAlongside[halfEdge];
        for (int tried = 0; tried < kMaxTried && other != halfEdge; ++tried, other = nextAlongside[other]) {
            if (wanted(other)) return other;
        }
        return Mesh::kNone;
    }
};

Topology connect(const Mesh& mesh, std::vector<Triangle> triangles, const Frame& frame, double tolerance);

}  // namespace bspwalk
