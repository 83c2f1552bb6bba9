#include "scene/seams.h"

#include <algorithm>

#include "base/parallel.h"
#include "geometry/box_index.h"
#include "scene/surfaces.h"

namespace bspwalk {
namespace {

constexpr double kMinSmoothCosine = 0.82;

// Where another segment runs along the one from `from` to `to`, as shares of that, in the other's own order.
std::optional<Vec2> sharesAlong(const Vec3& from, const Vec3& to, const Vec3& start, const Vec3& end,
                                double tolerance) {
    const Vec3 way = to - from;
    const Vec2 whole = Vec2(glm::dot(start - from, way), glm::dot(end - from, way)) / glm::dot(way, way);
    const Vec2 shares = glm::clamp(whole, 0.0, 1.0);
    if (!(std::abs(shares.y - shares.x) * glm::length(way) > 2 * tolerance)) return std::nullopt;
    for (const double share : {shares.x, shares.y}) {
        const Vec3 other = glm::mix(start, end, (share - whole.x) / (whole.y - whole.x));
        if (glm::distance(other, from + way * share) > tolerance) return std::nullopt;
    }
    return shares;
}

// Where the file tells parts apart, a door's leaf keeps its outline in a frame that it is flush with.
bool mayShareSeam(const Mesh& mesh, const Surface& a, const Surface& b) {
    if (a.material != b.material || glm::dot(a.plane.normal, b.plane.normal) <= kMinSmoothCosine) return false;
    const std::vector<Element>& elements = mesh.facts.elements;
    if (a.part == b.part || elements.empty() || elements[a.object].type.empty()) return true;
    return elements[a.object].type.starts_with("IfcWall") && elements[b.object].type.starts_with("IfcWall");
}

}  // namespace

bool carriesOn(const Mesh& mesh, const Topology& topology, uint32_t halfEdge, const Surface& surface) {
    return Mesh::kNone != topology.findAlongside(halfEdge, [&](uint32_t other) {
        const double sign = topology.starts[other] == topology.starts[halfEdge] ? -1 : 1;
        return sign * glm::dot(topology.normals[other / 3], surface.plane.normal) > kMinSmoothCosine &&
               mesh.polygons[topology.triangles[other / 3].polygon].material == surface.material;
    });
}

std::vector<Seam> findSeams(const Mesh& mesh, const Topology& topology, std::span<const Surface> surfaces,
                            const SurfaceMap& map, double tolerance) {
    // Most of a model's edges are in small fittings, where a seam would hardly be seen.
    const double shortest = 300 * tolerance;
    std::vector<Seam> borders;
    std::vector<Box> boxes;
    for (uint32_t index = 0; index < surfaces.size(); ++index) {
        const Surface& surface = surfaces[index];
        if (surface.area < shortest * surface.box.diagonal() / 4) continue;
        for (uint32_t local = 0; local < 3 * surface.triangleCount; ++local) {
            const uint32_t halfEdge = 3 * map.members[surface.firstTriangle + local / 3] + local % 3;
            if (map.partners[halfEdge] != Mesh::kNone) continue;
            const Seam border{index, topology.startPoint(halfEdge), topology.points[topology.end(halfEdge)]};
            if (glm::distance(border.from, border.to) < shortest || carriesOn(mesh, topology, halfEdge, surface)) {
                continue;
            }
            borders.push_back(border);
            boxes.push_back(boxBetween(border.from, border.to));
        }
    }

    constexpr size_t kGrain = 4096;
    const BoxIndex index(boxes);
    std::vector<std::vector<Seam>> parts((borders.size() + kGrain - 1) / kGrain);
    forEachRun(borders.size(), kGrain, [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
            const Seam& own = borders[i];
            Box range = boxes[i].grown(tolerance);
            int triesLeft = 400;  // so that a thicket of long sticks costs linear time
            index.forEachMeeting(range, [&](uint32_t j, const Box& /*box*/) {
                if (--triesLeft == 0) range = Box();
                const Seam& other = borders[j];
                if (glm::dot(own.to - own.from, other.to - other.from) >= 0) return;
                if (!mayShareSeam(mesh, surfaces[own.surface], surfaces[other.surface])) return;
                if (const auto shares = sharesAlong(own.from, own.to, other.to, other.from, tolerance)) {
                    parts[begin / kGrain].push_back(
                        {own.surface, glm::mix(own.from, own.to, shares->x), glm::mix(own.from, own.to, shares->y)});
                }
            });
        }
    });
    std::vector<Seam> seams;
    for (const std::vector<Seam>& part : parts) seams.insert(seams.end(), part.begin(), part.end());
    return seams;
}

void addWithoutSeams(const EdgeSpan& crease, const Vec3& from, const Vec3& to, std::span<const Seam> seams,
                     double tolerance, std::vector<EdgeSpan>& creases) {
    std::vector<Vec2> gaps;
    for (const Seam& seam : seams) {
        const std::optional<Vec2> shares = sharesAlong(from, to, seam.from, seam.to, 2 * tolerance);
        if (shares && shares->x < shares->y) gaps.push_back(*shares);
    }
    if (gaps.empty()) return creases.push_back(crease);
    std::ranges::sort(gaps, {}, [](const Vec2& gap) { return gap.x; });
    gaps.emplace_back(crease.to);
    const double least = 4 * tolerance / glm::distance(from, to);
    double reached = crease.from;
    for (const Vec2& gap : gaps) {
        const double end = std::min<double>(gap.x, crease.to);
        if (end > reached + least) creases.push_back({crease.corner, float(reached), float(end)});
        reached = std::max(reached, gap.y);
    }
}

}  // namespace bspwalk
