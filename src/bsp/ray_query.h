#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "bsp/tree.h"

namespace bspwalk {

struct QueryCost {
    size_t nodesVisited = 0;
    size_t fragmentsChecked = 0;  // all those of the nodes that were met, as the papers count them
};

// A Leaf names an empty leaf, which has no node, by its parent and its side.
struct Leaf {
    uint32_t parent;
    Side side;

    bool operator==(const Leaf&) const = default;
};

struct Ray {
    Vec3 origin;
    Vec3 direction;  // of unit length

    Vec3 at(double distance) const { return origin + direction * distance; }
};

// A Stretch is an interval of distances along a ray. It is empty if `from` is greater than `to`.
struct Stretch {
    double from;
    double to;
};

Stretch clipToBox(const Ray& ray, Stretch stretch, const Box& box);
// Returns the part of a stretch that is not in front of the plane.
Stretch clipBehind(const Ray& ray, Stretch stretch, const Plane& plane);

struct Hit {
    double distance;
    uint32_t node;
    uint32_t fragment;
};

using HitFilter = std::function<bool(const Hit&)>;

// Returns the first fragment that the ray hits, among those that `counts` accepts. Of several in one place, it returns
// the one that is painted on top. A ray that runs within a face's plane does not hit it.
std::optional<Hit> shootRay(const Tree& tree, const Ray& ray, QueryCost& cost, const HitFilter& counts = {});

// A leaf that a ray or line passes through.
struct CellVisit {
    Leaf leaf;
    Stretch stretch;
    uint32_t depth;  // the nodes above it, which is what finding it again from the root would cost
};

// Returns the leaves that the ray's whole line passes through within rootBox(), in the ray's direction.
std::vector<CellVisit> cellsOnLine(const Tree& tree, const Ray& line, QueryCost& cost);
// Returns the leaves from the ray's origin up to its first hit, if it has one.
std::vector<CellVisit> cellsOnRay(const Tree& tree, const Ray& ray, const std::optional<Hit>& hit, QueryCost& cost);

// Counts the leaves that cellsOnLine() would return.
size_t countCellsOnLine(const Tree& tree, const Ray& line, QueryCost& cost);

}  // namespace bspwalk
