#include "scene/topology.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/parallel.h"
#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// For each position, the first that equals it.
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

}  // namespace

Topology connect(const Mesh& mesh, std::vector<Triangle> triangles, const Frame& frame, double tolerance) {
    Topology topology;
    const std::vector<uint32_t> firsts = weld(mesh.positions);
    topology.points.reserve(mesh.positions.size());
    for (const Vec3& position : mesh.positions) topology.points.push_back(frame.toScene(position));

    // A triangle thinner than this is three points in a line, and its normal is rounding noise.
    const double leastHeight = 1e-4 * tolerance;
    topology.starts.reserve(3 * triangles.size());
    topology.normals.reserve(triangles.size());
    topology.areas.reserve(triangles.size());
    size_t kept = 0;
    for (const Triangle& triangle : triangles) {
        std::array<uint32_t, 3> ids{};
        for (int k = 0; k < 3; ++k) ids[k] = firsts[mesh.corners[triangle.corners[k]].position];
        const std::array points{topology.points[ids[0]], topology.points[ids[1]], topology.points[ids[2]]};
        const Vec3 vector = areaVector(points);
        const double size = glm::length(vector);
        if (!(size > leastHeight * boxAround(points).diagonal())) continue;
        topology.starts.insert(topology.starts.end(), ids.begin(), ids.end());
        topology.normals.push_back(vector / size);
        topology.areas.push_back(size);
        triangles[kept++] = triangle;
    }
    triangles.resize(kept);
    topology.triangles = std::move(triangles);
    linkHalfEdges(topology);
    return topology;
}

}  // namespace bspwalk
