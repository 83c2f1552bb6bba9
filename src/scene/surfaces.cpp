#include "scene/surfaces.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "geometry/polygon.h"
#include "scene/parts.h"

namespace bspwalk {
namespace {

// Largest first, to within a sixteenth: a counting sort on the leading bits of the area.
std::vector<uint32_t> byFallingArea(std::span<const double> areas) {
    constexpr uint32_t kBuckets = 1U << 12U;
    const auto bucket = [](double area) { return kBuckets - 1 - (std::bit_cast<uint32_t>(float(area)) >> 19U); };
    std::vector<uint32_t> starts(kBuckets + 1);
    for (const double area : areas) ++starts[bucket(area) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<uint32_t> order(areas.size());
    for (uint32_t i = 0; i < areas.size(); ++i) order[starts[bucket(areas[i])]++] = i;
    return order;
}

Plane supportingPlane(const std::array<Vec3, 3>& points, const Vec3& normal, double tolerance) {
    const int axis = greatestAxis(glm::abs(normal));
    const Box box = boxAround(points);
    if (box.size()[axis] > tolerance) return Plane::through(points[0], normal);
    const Plane plane = Plane::atCoordinate(axis, box.centre()[axis]);
    return normal[axis] > 0 ? plane : plane.flipped();
}

// Grows each surface from its largest triangle, whose plane is the best known. A sliver's is never tried on others
// while a larger neighbour can claim it.
class SurfaceGrower {
public:
    SurfaceGrower(const Mesh& mesh, const Topology& topology, const AttributeSource& source, double tolerance)
        : mesh_(mesh), topology_(topology), source_(source), tolerance_(tolerance), parts_(findParts(mesh, topology)) {
        map_.places.assign(topology.triangles.size(), Mesh::kNone);
        map_.partners.assign(topology.starts.size(), Mesh::kNone);
        map_.members.reserve(topology.triangles.size());
    }

    bool claimed(uint32_t triangle) const { return map_.places[triangle] != Mesh::kNone; }
    SurfaceMap takeMap() { return std::move(map_); }

    Surface grow(uint32_t seed) {
        const Mesh::Polygon& polygon = mesh_.polygons[topology_.triangles[seed].polygon];
        seedPoints_ = topology_.pointsOf(seed);
        if (source_.varies()) seedAttributes_ = source_.of(topology_, seed);
        surface_ = {.plane = supportingPlane(seedPoints_, topology_.normals[seed], tolerance_),
                    .material = polygon.material,
                    .object = polygon.object,
                    .firstPolygon = Mesh::kNone,
                    .firstTriangle = uint32_t(map_.members.size()),
                    .part = parts_[seed]};
        claim(seed);
        for (size_t place = surface_.firstTriangle; place < map_.members.size(); ++place) {
            for (uint32_t k = 0; k < 3; ++k) cross(3 * map_.members[place] + k);
        }
        for (uint32_t k = 0; k < 3 && surface_.triangleCount == 1; ++k) pairUp(3 * seed + k);
        return surface_;
    }

private:
    void claim(uint32_t triangle) {
        map_.places[triangle] = map_.members.size();
        map_.members.push_back(triangle);
        ++surface_.triangleCount;
        surface_.area += topology_.areas[triangle];
        surface_.box.add(boxAround(topology_.pointsOf(triangle)));
        surface_.firstPolygon = std::min(surface_.firstPolygon, topology_.triangles[triangle].polygon);
    }

    // A member is preferred to a newcomer, so that the copy of a doubled wall becomes a surface of its own.
    void cross(uint32_t halfEdge) {
        if (map_.partners[halfEdge] != Mesh::kNone) return;
        uint32_t partner = topology_.findAlongside(halfEdge, [&](uint32_t other) {
            return claimed(other / 3) && map_.places[other / 3] >= surface_.firstTriangle && opposes(halfEdge, other);
        });
        if (partner == Mesh::kNone) {
            partner = topology_.findAlongside(halfEdge, [&](uint32_t other) {
                return !claimed(other / 3) && opposes(halfEdge, other) && belongs(other / 3, surface_.plane);
            });
            if (partner == Mesh::kNone) return;
            claim(partner / 3);
        }
        join(halfEdge, partner);
    }

    // Rounding in a file warps its quadrilaterals. The plane midway between the diagonals is four times as close to
    // the fourth corner as either triangle's own.
    void pairUp(uint32_t halfEdge) {
        const Vec3& a = topology_.startPoint(halfEdge);
        const Vec3& c = topology_.startPoint(Topology::next(halfEdge));
        const auto apex = [&](uint32_t edge) { return topology_.startPoint(Topology::next(Topology::next(edge))); };
        Plane midway;
        const uint32_t partner = topology_.findAlongside(halfEdge, [&](uint32_t other) {
            if (claimed(other / 3) || !opposes(halfEdge, other)) return false;
            const Vec3 b = apex(other);
            const Vec3 d = apex(halfEdge);
            const Vec3 normal = glm::cross(c - a, d - b);
            if (glm::dot(glm::cross(a - d, b - a), normal) <= 0 || glm::dot(glm::cross(c - b, d - c), normal) <= 0) {
                return false;
            }
            midway = Plane::through((a + b) / 2.0, glm::normalize(normal));
            return std::abs(midway.signedDistance(a)) <= 0.75 * tolerance_ &&
                   glm::dot(topology_.normals[halfEdge / 3], midway.normal) > 0.99 &&
                   glm::dot(topology_.normals[other / 3], midway.normal) > 0.99 && belongs(other / 3, midway);
        });
        if (partner == Mesh::kNone) return;
        surface_.plane = midway;
        claim(partner / 3);
        join(halfEdge, partner);
    }

    bool opposes(uint32_t halfEdge, uint32_t other) const {
        return topology_.starts[other] != topology_.starts[halfEdge] && map_.partners[other] == Mesh::kNone;
    }

    void join(uint32_t halfEdge, uint32_t partner) {
        map_.partners[halfEdge] = partner;
        map_.partners[partner] = halfEdge;
    }

    bool belongs(uint32_t triangle, const Plane& plane) const {
        if (glm::dot(topology_.normals[triangle], plane.normal) < 0.5) return false;
        const Mesh::Polygon& polygon = mesh_.polygons[topology_.triangles[triangle].polygon];
        if (polygon.material != surface_.material || parts_[triangle] != surface_.part) return false;
        const std::array<Vec3, 3> points = topology_.pointsOf(triangle);
        if (classify(points, plane, 0.99 * tolerance_) != Side::Coplanar) return false;
        if (!source_.varies()) return true;
        const std::array<Attributes, 3> own = source_.of(topology_, triangle);
        for (int k = 0; k < 3; ++k) {
            if (!alike(own[k], interpolate(seedPoints_, seedAttributes_, points[k]))) return false;
        }
        return true;
    }

    const Mesh& mesh_;
    const Topology& topology_;
    const AttributeSource& source_;
    double tolerance_;
    std::vector<uint32_t> parts_;
    SurfaceMap map_;
    Surface surface_;
    std::array<Vec3, 3> seedPoints_{};
    std::array<Attributes, 3> seedAttributes_;
};

}  // namespace

SurfaceMap findSurfaces(const Mesh& mesh, const Topology& topology, const AttributeSource& source, double tolerance,
                        std::vector<Surface>& surfaces) {
    SurfaceGrower grower(mesh, topology, source, tolerance);
    std::vector<Surface> grown;
    std::vector<uint32_t> grownFrom(topology.triangles.size(), Mesh::kNone);
    for (const uint32_t seed : byFallingArea(topology.areas)) {
        if (grower.claimed(seed)) continue;
        grownFrom[seed] = grown.size();
        grown.push_back(grower.grow(seed));
    }
    // Neighbours in the file are mostly neighbours in space, which keeps later passes in the cache.
    surfaces.reserve(grown.size());
    for (const uint32_t index : grownFrom) {
        if (index != Mesh::kNone) surfaces.push_back(grown[index]);
    }
    SurfaceMap map = grower.takeMap();
    map.seams = findSeams(mesh, topology, surfaces, map, tolerance);
    return map;
}

}  // namespace bspwalk
