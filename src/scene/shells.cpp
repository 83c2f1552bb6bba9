#include "scene/shells.h"

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"
#include "scene/topology.h"

namespace bspwalk {
namespace {

using PointKey = std::array<double, 3>;

// The triangles of the surfaces that are no copies, and the surface of each.
struct Skin {
    Topology topology;
    std::vector<uint32_t> owners;
};

Skin skinOf(const Scene& scene, const std::vector<bool>& isCopy) {
    std::vector<Triangle> triangles;
    for (uint32_t index = 0; index < scene.surfaces.size(); ++index) {
        if (isCopy[index]) continue;
        // Closing seams may drop a sliver, so each triangle carries its surface in place of its polygon.
        for (const Triangle& own : scene.trianglesOf(scene.surfaces[index])) triangles.push_back({own.corners, index});
    }
    Skin skin{connect(*scene.mesh, std::move(triangles), scene.frame, scene.tolerance)};
    for (const Triangle& triangle : skin.topology.triangles) skin.owners.push_back(triangle.polygon);
    return skin;
}

// Joins the surfaces round each edge, and returns the edges along which more faces run one way than the other. Where
// more than two faces meet, a group that is balanced by itself stays apart: two boxes that share an edge are two
// shells.
std::vector<Shells::Edge> joinAlongEdges(const Skin& skin, DisjointSets& groups) {
    const auto& [topology, owners] = skin;
    for (uint32_t edge = 0; edge < topology.starts.size(); ++edge) {
        const uint32_t other = topology.nextAlongside[edge];
        if (topology.nextAlongside[other] == edge) groups.join(owners[edge / 3], owners[other / 3]);
    }
    std::vector<Shells::Edge> loose;
    std::vector<bool> seen(topology.starts.size());
    std::vector<int> nets(owners.empty() ? 0 : owners.back() + 1);  // of each group, along the edge in hand
    std::vector<std::pair<uint32_t, uint32_t>> round;               // the group and surface of each face there
    for (uint32_t first = 0; first < seen.size(); ++first) {
        round.clear();
        for (uint32_t at = first; !seen[at]; at = topology.nextAlongside[at]) {
            seen[at] = true;
            round.emplace_back(groups.find(owners[at / 3]), owners[at / 3]);
            nets[round.back().first] += topology.starts[at] == topology.starts[first] ? 1 : -1;
        }
        Shells::Edge edge{topology.startPoint(first), topology.startPoint(Topology::next(first)), Mesh::kNone};
        int net = 0;
        for (const auto& [group, surface] : round) {
            if (nets[group] == 0) continue;
            net += std::exchange(nets[group], 0);
            if (edge.surface == Mesh::kNone) edge.surface = surface;
            groups.join(group, edge.surface);
        }
        if (net < 0) std::swap(edge.from, edge.to);
        loose.insert(loose.end(), std::abs(net), edge);
    }
    return loose;
}

std::vector<bool> findCopies(const Scene& scene) {
    std::vector<bool> isCopy(scene.surfaces.size());
    DisjointSets groups(scene.surfaces.size());
    const auto [topology, owners] = skinOf(scene, isCopy);
    for (uint32_t edge = 0; edge < topology.starts.size(); ++edge) {
        groups.join(owners[edge / 3], owners[topology.nextAlongside[edge] / 3]);
    }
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
    const std::vector<Shells::Edge> loose = joinAlongEdges(skinOf(scene, isCopy), groups);
    std::vector<Vec3> ends;
    for (const Shells::Edge& edge : loose) ends.insert(ends.end(), {edge.from, edge.to});
    const PointIndex index(std::move(ends));
    // Points that differ only by rounding go by the least of them.
    const auto keyOf = [&](const Vec3& point) {
        std::vector<Vec3> same;
        index.findNearSegment(point, point, scene.tolerance, same);
        keepDistinct(same);
        return PointKey{same[0].x, same[0].y, same[0].z};
    };
    std::map<std::pair<PointKey, PointKey>, std::pair<int, uint32_t>> pieces;  // the net count, and a surface
    for (const Shells::Edge& edge : loose) {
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
    std::vector<Box>& boxes = shells.boxes = std::vector<Box>(scene.surfaces.size());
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
    for (const double volume : volumes) shells.facesInward.push_back(volume < 0);
    for (const auto& [piece, tally] : pieces) {
        const auto [net, surface] = tally;
        const uint32_t shell = groups.find(surface);
        if (net != 0) shells.signs[shell] = shells.facesInward[shell] ? -1 : 1;
        if (net % 2 == 0) continue;
        ++shells.openEdges;
        const auto pointOf = [](const PointKey& key) { return Vec3(key[0], key[1], key[2]); };
        const Shells::Edge edge{pointOf(piece.first), pointOf(piece.second), surface};
        std::optional<Shells::Edge>& longest = shells.longestOpenEdge;
        if (!longest || glm::distance(edge.from, edge.to) > glm::distance(longest->from, longest->to)) longest = edge;
    }
    return shells;
}

}  // namespace bspwalk
