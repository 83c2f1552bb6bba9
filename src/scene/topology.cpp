#include "scene/topology.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/assertion.h"
#include "base/parallel.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// Returns, for each position, the index of the first position that equals it.
std::vector<uint32_t> weld(std::span<const Vec3> positions) {
    std::vector<uint32_t> table(std::bit_ceil(2 * positions.size()), Mesh::kNone);
    std::vector<uint32_t> firsts(positions.size());
    for (uint32_t i = 0; i < positions.size(); ++i) {
        uint64_t hash = 0;
        // Adding zero turns -0 into +0.
        for (int axis = 0; axis < 3; ++axis) hash = mixBits(hash, std::bit_cast<uint64_t>(positions[i][axis] + 0.0));
        size_t slot = hash & (table.size() - 1);
        while (table[slot] != Mesh::kNone && positions[table[slot]] != positions[i]) {
            slot = (slot + 1) & (table.size() - 1);
        }
        if (table[slot] == Mesh::kNone) table[slot] = i;
        firsts[i] = table[slot];
    }
    return firsts;
}

// A counting sort by the lower end, then a small sort by the higher, brings each edge's half-edges together.
void linkHalfEdges(Topology& topology) {
    BSPWALK_ASSERT(topology.starts.size() == 3 * topology.triangles.size());
    const uint32_t count = topology.starts.size();
    const auto lowEnd = [&](uint32_t h) { return std::min(topology.starts[h], topology.end(h)); };
    std::vector<uint32_t> bucketEnds(topology.points.size() + 1);
    for (uint32_t h = 0; h < count; ++h) ++bucketEnds[lowEnd(h) + 1];
    std::partial_sum(bucketEnds.begin(), bucketEnds.end(), bucketEnds.begin());
    std::vector<uint64_t> keys(count);
    for (uint32_t h = 0; h < count; ++h) {
        keys[bucketEnds[lowEnd(h)]++] = uint64_t{std::max(topology.starts[h], topology.end(h))} << 32U | h;
    }
    topology.nextAlongside.resize(count);
    forEachRun(topology.points.size(), 16384, [&](size_t begin, size_t end) {
        for (size_t point = begin; point < end; ++point) {
            const auto first = keys.begin() + (point == 0 ? 0 : bucketEnds[point - 1]);
            const auto last = keys.begin() + bucketEnds[point];
            std::sort(first, last);
            for (auto ring = first, at = first; at != last; ++at) {
                const bool closes = at + 1 == last || at[1] >> 32U != *at >> 32U;
                topology.nextAlongside[uint32_t(*at)] = uint32_t(closes ? *ring : at[1]);
                if (closes) ring = at + 1;
            }
        }
    });
}

// A seam that closes only to rounding is two lone edges whose ends are within `tolerance` of each other's. Gives the
// later one the ends of the earlier, and returns whether there was any.
bool weldSeams(Topology& topology, double tolerance) {
    std::vector<uint32_t> lone;
    std::vector<Box> middles;
    const auto endPoint = [&](uint32_t halfEdge) { return topology.points[topology.end(halfEdge)]; };
    for (uint32_t halfEdge = 0; halfEdge < topology.starts.size(); ++halfEdge) {
        const Vec3& start = topology.startPoint(halfEdge);
        if (topology.nextAlongside[halfEdge] != halfEdge || glm::distance(start, endPoint(halfEdge)) < 4 * tolerance) {
            continue;
        }
        lone.push_back(halfEdge);
        const Vec3 middle = (start + endPoint(halfEdge)) / 2.0;
        middles.push_back({middle, middle});
    }
    const BoxIndex index(middles);
    std::vector<uint32_t> weldedTo(topology.points.size(), Mesh::kNone);  // a point that others go to, goes to itself
    bool any = false;
    const auto join = [&](uint32_t kept, uint32_t moved) {
        if (weldedTo[kept] != Mesh::kNone) kept = weldedTo[kept];
        if (kept == moved || weldedTo[moved] != Mesh::kNone) return;
        if (glm::distance(topology.points[kept], topology.points[moved]) > tolerance) return;
        weldedTo[kept] = weldedTo[moved] = kept;
        any = true;
    };
    for (uint32_t i = 0; i < lone.size(); ++i) {
        Box range = middles[i].grown(tolerance);
        int triesLeft = 16;  // so that a pile of near copies costs linear time
        index.forEachMeeting(range, [&](uint32_t j, const Box& /*middle*/) {
            if (--triesLeft == 0) range = Box();
            if (j >= i || glm::distance(topology.startPoint(lone[i]), endPoint(lone[j])) > tolerance) return;
            join(topology.end(lone[j]), topology.starts[lone[i]]);
            join(topology.starts[lone[j]], topology.end(lone[i]));
        });
    }
    for (uint32_t& start : topology.starts) start = weldedTo[start] == Mesh::kNone ? start : weldedTo[start];
    return any;
}

// Finds each triangle's normal and area, and drops those that have none.
void measureTriangles(Topology& topology, double tolerance) {
    // A triangle thinner than this is three points in a line, and its normal is rounding noise.
    const double minHeight = 1e-4 * tolerance;
    topology.normals.resize(topology.triangles.size());
    topology.areas.resize(topology.triangles.size());
    size_t kept = 0;
    for (uint32_t triangle = 0; triangle < topology.triangles.size(); ++triangle) {
        const std::array<Vec3, 3> points = topology.pointsOf(triangle);
        const Vec3 vector = areaVector(points);
        const double size = glm::length(vector);
        if (!(size > minHeight * boxAround(points).diagonal())) continue;
        for (int k = 0; k < 3; ++k) topology.starts[3 * kept + k] = topology.starts[3 * triangle + k];
        topology.normals[kept] = vector / size;
        topology.areas[kept] = size;
        topology.triangles[kept++] = topology.triangles[triangle];
    }
    topology.starts.resize(3 * kept);
    topology.normals.resize(kept);
    topology.areas.resize(kept);
    topology.triangles.resize(kept);
}

}  // namespace

Topology connect(const Mesh& mesh, std::vector<Triangle> triangles, const Frame& frame, double tolerance) {
    Topology topology;
    const std::vector<uint32_t> firsts = weld(mesh.positions);
    topology.points.reserve(mesh.positions.size());
    for (const Vec3& position : mesh.positions) topology.points.push_back(frame.toScene(position));
    topology.starts.reserve(3 * triangles.size());
    for (const Triangle& triangle : triangles) {
        for (const uint32_t corner : triangle.corners) topology.starts.push_back(firsts[mesh.corners[corner].position]);
    }
    topology.triangles = std::move(triangles);
    measureTriangles(topology, tolerance);
    linkHalfEdges(topology);
    if (weldSeams(topology, tolerance)) {
        measureTriangles(topology, tolerance);
        linkHalfEdges(topology);
    }
    return topology;
}

}  // namespace bspwalk
