#include "scene/shells.h"

#include <algorithm>
#include <map>

#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"
#include "scene/topology.h"

namespace bspwalk {
namespace {

using PointKey = std::array<double, 3>;

struct LooseEdge {
    Vec3 from;
    Vec3 to;
    uint32_t surface;
};

// Joins the surfaces round each edge, and returns the edges along which more faces run one way than the other.
std::vector<LooseEdge> joinAlongEdges(const Scene& scene, const std::vector<bool>& isCopy, DisjointSets& groups) {
    std::vector<Triangle> triangles;
    std::vector<uint32_t> owners;
    for (uint32_t index = 0; index < scene.surfaces.size(); ++index) {
        const std::span<const Triangle> own = scene.trianglesOf(scene.surfaces[index]);
        if (!isCopy[index]) triangles.insert(triangles.end(), own.begin(), own.end());
        owners.resize(triangles.size(), index);
    }
    const Topology topology = connect(*scene.mesh, std::move(triangles), scene.frame, scene.tolerance);
    std::vector<LooseEdge> loose;
    std::vector<bool> seen(topology.starts.size());
    for (uint32_t first = 0; first < seen.size(); ++first) {
        int net = 0;
        for (uint32_t at = first; !seen[at]; at = topology.nextAlongside[at]) {
            seen[at] = true;
            net += topology.starts[at] == topology.starts[first] ? 1 : -1;
            groups.join(owners[at / 3], owners[first / 3]);
        }
        LooseEdge edge{topology.startPoint(first), topology.startPoint(Topology::next(first)), owners[first / 3]};
        if (net < 0) std::swap(edge.from, edge.to);
        loose.insert(loose.end(), std::abs(net), edge);
    }
    return loose;
}

std::vector<bool> findCopies(const Scene& scene) {
    std::vector<bool> isCopy(scene.surfaces.size());
    DisjointSets groups(scene.surfaces.size());
    joinAlongEdges(scene, isCopy, groups);
    std::map<std::array<double, 8>, std::vector<uint32_t>> twins;
    for (uint32_t index = 0; index < scene.surfaces.size(); ++index) {
        const auto& [low, high] = scene.surfaces[index].box;
        twins[{double(groups.find(index)), low.x, low.y, low.z, high.x, high.y, high.z,
               float(scene.surfaces[index].area)}]
            .push_back(index);
    }
    std::vector<bool> hasSingle(scene.surfaces.size());
    for (const auto& [key, same] : twins) hasSingle[size_t(key[0])] = hasSingle[size_t(key[0])] || same.size() % 2 != 0;
    for (const auto& [key, same] : twins) {
        for (size_t i = same.size() / 2; i < same.size() && !hasSingle[size_t(key[0])]; ++i) isCopy[same[i]] = true;
    }
    return isCopy;
}

}  // namespace

// Loose edges are broken at each other's ends and counted again, so that a solid with T-junctions is still closed.
Shells findShells(const Scene& scene) {
    const std::vector<bool> isCopy = findCopies(scene);
    DisjointSets groups(scene.surfaces.size());
    const std::vector<LooseEdge> loose = joinAlongEdges(scene, isCopy, groups);
    std::vector<Vec3> ends;
    for (const LooseEdge& edge : loose) ends.insert(ends.end(), {edge.from, edge.to});
    const PointIndex index(std::move(ends));
    // Points that differ only by rounding go by the least of them.
    const auto keyOf = [&](const Vec3& point) {
        std::vector<Vec3> same;
        index.findNearSegment(point, point, scene.tolerance, same);
        keepDistinct(same);
        return PointKey{same[0].x, same[0].y, same[0].z};
    };
    std::map<std::pair<PointKey, PointKey>, std::pair<int, uint32_t>> pieces;  // the net count, and a surface
    for (const LooseEdge& edge : loose) {
        std::vector<Vec3> stops;
        index.findNearSegment(edge.from, edge.to, scene.tolerance, stops);
        std::ranges::sort(stops, {}, [&](const Vec3& stop) { return glm::dot(stop, edge.to - edge.from); });
        for (size_t i = 1; i < stops.size(); ++i) {
            const PointKey from = keyOf(stops[i - 1]);
            const PointKey to = keyOf(stops[i]);
            if (from == to) continue;
            auto& [net, surface] = pieces.try_emplace(std::minmax(from, to), 0, edge.surface).first->second;
            net += from < to ? 1 : -1;
            groups.join(surface, edge.surface);
        }
    }

    Shells shells{{}, std::vector<int>(scene.surfaces.size())};
    std::vector<double> volumes(scene.surfaces.size());
    std::vector<Box> boxes(scene.surfaces.size());
    for (uint32_t surface = 0; surface < scene.surfaces.size(); ++surface) {
        boxes[groups.find(surface)].add(scene.surfaces[surface].box);
    }
    for (uint32_t surface = 0; surface < scene.surfaces.size(); ++surface) {
        const uint32_t shell = groups.find(surface);
        shells.ofSurface.push_back(isCopy[surface] ? Shells::kCopy : shell);
        if (!isCopy[surface]) {
            volumes[shell] -=
                scene.surfaces[surface].area * scene.surfaces[surface].plane.signedDistance(boxes[shell].centre());
        }
    }
    for (const auto& [piece, tally] : pieces) {
        const uint32_t shell = groups.find(tally.second);
        shells.openEdges += tally.first % 2 != 0;
        if (tally.first != 0) shells.signs[shell] = volumes[shell] >= 0 ? 1 : -1;
    }
    return shells;
}

}  // namespace bspwalk
