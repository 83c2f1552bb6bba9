#pragma once

#include "bsp/algorithms/given.h"
#include "bsp/ray_query.h"
#include "geometry/polytope.h"

// A tree that is cut by hand is a GivenCuts which grows by one node at a time.
namespace bspwalk {

// The root's cell, before any cut is made.
constexpr Leaf kWholeSpace{kNoNode, Side::Front};

// A leaf of given cuts, with what it still holds, in scene coordinates.
struct HandCell {
    HandCell() = default;  // only for deserialising
    HandCell(const Scene& scene, const GivenCuts& cuts, const Leaf& place);

    struct Counts {
        size_t front = 0;
        size_t back = 0;
        size_t split = 0;
        size_t inPlane = 0;

        bool partsAnything() const { return split + inPlane > 0 || (front > 0 && back > 0); }
    };
    Counts countsOf(const Plane& plane) const;
    Polytope within(const Box& around) const;
    bool contains(const Vec3& point) const;
    // Returns the coordinate along an axis of the corner that is nearest to `coordinate`.
    double nearestCorner(int axis, double coordinate) const;

    size_t size() const { return faces.size(); }
    std::span<const Vec3> cornersOf(size_t piece) const {
        return std::span(corners).subspan(starts[piece], starts[piece + 1] - starts[piece]);
    }

    Leaf leaf = kWholeSpace;
    double tolerance = 0;
    std::vector<Plane> walls;     // it is in front of each
    Box box;                      // around its pieces
    std::vector<uint32_t> faces;  // for each piece
    std::vector<uint32_t> starts{0};
    std::vector<Vec3> corners;

    BSPWALK_MEMBERS(HandCell, leaf, tolerance, walls, box, faces, starts, corners)
};

// Returns the leaf that holds a point of the scene.
Leaf leafAt(const Scene& scene, const GivenCuts& cuts, const Vec3& point);

// Returns the leaves that still hold pieces, in preorder. `tree` must have been built from `cuts`.
std::vector<Leaf> uncutLeavesOf(const GivenCuts& cuts, const Tree& tree);

// Returns `cuts` with one more, by a plane of the scene, at a leaf.
GivenCuts withCut(const Scene& scene, GivenCuts cuts, const Leaf& leaf, const Plane& plane);

}  // namespace bspwalk
