#include "paint/inspect/explosion.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {

ExplodedTree::ExplodedTree(const PaintModel& whole, const TreeIndex& index, const Explosion& explosion)
    : middle_(whole.scene().building.centre()), spread_(explosion.spread) {
    const Tree& tree = *whole.tree;
    auto model = std::make_shared<PaintModel>(whole);
    for (uint32_t first = 0; first < tree.nodes.size(); first = parts_.back().endNode) {
        const bool isCell = int(index.depths[first]) == explosion.level;
        const uint32_t end = isCell ? index.subtreeEnds[first] : first + 1;
        const uint32_t firstFragment = tree.nodes[first].firstFragment;
        const uint32_t endFragment = tree.nodes[end - 1].firstFragment + tree.nodes[end - 1].fragmentCount;
        // A mean of points of a convex cell is in the cell, as its box's centre need not be.
        Vec3 sum(0);
        double weight = 0;
        for (uint32_t i = firstFragment; i < endFragment; ++i) {
            const std::span<const Vec3> corners = tree.cornersOf(tree.fragments[i]);
            const double size = area(corners) + 1e-300;
            sum += meanCorner(corners) * size;
            weight += size;
        }
        const Plane& plane = tree.nodes[first].plane;
        const Vec3 shift = spread_ * ((weight > 0 ? sum / weight : plane.normal * plane.offset) - middle_);
        parts_.push_back({first, end, isCell, shift});
        for (uint32_t node = first; node < end; ++node) {
            model->nodes[node].plane.w += float(glm::dot(tree.nodes[node].plane.normal, shift));
        }
        for (const Fan& fan : std::span(model->fans).subspan(firstFragment, endFragment - firstFragment)) {
            for (VertexPlace& place : std::span(model->places).subspan(fan.firstVertex, fan.vertexCount)) {
                place.position += shift;
            }
        }
    }
    fitBoxes(*model);
    model_ = std::move(model);
}

Vec3 ExplodedTree::shiftOf(uint32_t node, const Vec3& centre) const {
    const Part& part = *std::prev(std::ranges::upper_bound(parts_, node, {}, &Part::firstNode));
    return part.isCell ? part.shift : spread_ * (centre - middle_);
}

std::optional<Hit> ExplodedTree::shoot(const Ray& ray, const HitFilter& counts) const {
    std::optional<Hit> first;
    QueryCost cost;
    for (const Part& part : parts_) {
        const auto isOwn = [&](const Hit& hit) {
            return hit.node >= part.firstNode && hit.node < part.endNode && counts(hit);
        };
        const std::optional<Hit> hit = shootRay(*model_->tree, {ray.origin - part.shift, ray.direction}, cost, isOwn);
        if (hit && (!first || hit->distance < first->distance)) first = hit;
    }
    return first;
}

}  // namespace bspwalk
