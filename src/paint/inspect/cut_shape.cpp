#include "paint/inspect/cut_shape.h"

#include "bsp/cells.h"
#include "geometry/polygon.h"

namespace bspwalk {

// A split leaves an edge on either side, so only those in front are taken.
CutShape::CutShape(const PaintModel& model, uint32_t node, const Box& box) {
    const Tree& tree = *model.tree;
    const Node& own = tree.nodes[node];
    const Plane& plane = own.plane;
    rim = cellOf(tree, box, node).section(plane);
    const double slack = 2 * tree.scene->tolerance;
    for (std::vector<uint32_t> stack{own.front}; !stack.empty();) {
        const uint32_t at = stack.back();
        stack.pop_back();
        if (at == kNoNode) continue;
        const Box around{model.nodes[at].low, model.nodes[at].high};
        if (around.rangeAlong(plane.normal).x - plane.offset > slack) continue;
        const Node& below = tree.nodes[at];
        stack.insert(stack.end(), {below.front, below.back});
        for (uint32_t fragment = below.firstFragment; fragment < below.firstFragment + below.fragmentCount;
             ++fragment) {
            const std::span<const VertexPlace> ring = model.ringOf(model.fans[fragment]);
            for (size_t i = 0; i < ring.size(); ++i) {
                const glm::vec3& from = ring[i].position;
                const glm::vec3& to = ring[(i + 1) % ring.size()].position;
                if (plane.signedDistance(from) > slack || plane.signedDistance(to) > slack) continue;
                traces.push_back({from, to, fragment, model.edgeOf(model.fans[fragment], i) == EdgeKind::Cut});
            }
        }
    }
}

void addGrid(Overlays& overlays, std::span<const Vec3> corners, double spacing, const StrokeStyle& style) {
    constexpr double kMaxLines = 32;
    const Vec3 sum = areaVector(corners);
    if (!(glm::length(sum) > 0)) return;
    const Vec3 normal = glm::normalize(sum);
    const Vec3 first = glm::normalize(glm::cross(normal, unitVector(greatestAxis(-glm::abs(normal)))));
    while (boxAround(corners).diagonal() > kMaxLines * spacing) spacing *= 2;
    for (const Vec3& across : {first, glm::cross(normal, first)}) {
        const auto placeOf = [&](const Vec3& corner) { return glm::dot(across, corner) / spacing; };
        const auto [least, most] = std::ranges::minmax(corners, {}, placeOf);
        for (auto line = int64_t(std::ceil(placeOf(least) + 0.15)); double(line) < placeOf(most) - 0.15; ++line) {
            std::vector<Vec3> ends;
            for (size_t i = 0; i < corners.size(); ++i) {
                const Vec3& to = corners[(i + 1) % corners.size()];
                const double here = placeOf(corners[i]) - double(line);
                const double there = placeOf(to) - double(line);
                if ((here > 0) != (there > 0)) ends.push_back(glm::mix(corners[i], to, here / (here - there)));
            }
            if (ends.size() == 2) overlays.addStroke(ends[0], ends[1], style);
        }
    }
}

}  // namespace bspwalk
