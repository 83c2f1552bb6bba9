#include "bsp/ray_query.h"

#include <algorithm>

#include "bsp/cells.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// The stretch of a ray on which a linear function of it, `start + rate * t`, is at least `-slack`.
Stretch notBelow(Stretch stretch, double start, double rate, double slack) {
    if (rate > 0) stretch.from = std::max(stretch.from, (-slack - start) / rate);
    if (rate < 0) stretch.to = std::min(stretch.to, (-slack - start) / rate);
    if (rate == 0 && start < -slack) stretch.to = -kInfinity;
    return stretch;
}

std::vector<CellVisit> cellsAlong(const Tree& tree, const Ray& ray, Stretch whole, QueryCost& cost) {
    whole = clipToBox(ray, whole, rootBox(tree.scene->bounds));
    std::vector<CellVisit> cells;
    std::vector<CellVisit> stack(whole.from < whole.to ? 1 : 0, {{kNoNode, Side::Front}, whole, 0});
    while (!stack.empty()) {
        const auto [place, stretch, depth] = stack.back();
        stack.pop_back();
        const uint32_t index = depth == 0 ? 0 : tree.nodes[place.parent].child(place.side);
        if (index == kNoNode) {
            cells.push_back({place, stretch, depth});
            continue;
        }
        ++cost.nodesVisited;
        const Plane& plane = tree.nodes[index].plane;
        const double start = plane.signedDistance(ray.at(stretch.from));
        const double end = plane.signedDistance(ray.at(stretch.to));
        const Side side = sideOfRange(std::min(start, end), std::max(start, end), 1e-3 * tree.scene->tolerance);
        if (side != Side::Spanning) {
            stack.push_back({{index, side == Side::Back ? Side::Back : Side::Front}, stretch, depth + 1});
            continue;
        }
        const double crossing = stretch.from + (stretch.to - stretch.from) * start / (start - end);
        stack.push_back({{index, start > 0 ? Side::Back : Side::Front}, {crossing, stretch.to}, depth + 1});
        stack.push_back({{index, start > 0 ? Side::Front : Side::Back}, {stretch.from, crossing}, depth + 1});
    }
    return cells;
}

}  // namespace

Stretch clipBehind(const Ray& ray, Stretch stretch, const Plane& plane) {
    const double slope = glm::dot(plane.normal, ray.direction);
    const double start = plane.signedDistance(ray.origin);
    if (slope == 0) return start > 0 ? Stretch{1, 0} : stretch;
    if (slope > 0) return {stretch.from, std::min(stretch.to, -start / slope)};
    return {std::max(stretch.from, -start / slope), stretch.to};
}

Stretch clipToBox(const Ray& ray, Stretch stretch, const Box& box) {
    for (int axis = 0; axis < 3; ++axis) {
        stretch = notBelow(stretch, ray.origin[axis] - box.low[axis], ray.direction[axis], 0);
        stretch = notBelow(stretch, box.high[axis] - ray.origin[axis], -ray.direction[axis], 0);
    }
    return stretch;
}

// Planes are thick, so the two sides' stretches overlap a little, and a hit ends the search only once every stretch
// still waiting starts beyond it.
std::optional<Hit> shootRay(const Tree& tree, const Ray& ray, QueryCost& cost, const HitFilter& counts) {
    const Scene& scene = *tree.scene;
    const double slack = 2 * scene.tolerance;
    std::optional<Hit> best;
    const auto checkFragments = [&](uint32_t index, const Stretch& stretch) {
        const auto facesRay = [&](const Fragment& one) {
            return glm::dot(scene.planeOf(one.face).normal, ray.direction) < 0;
        };
        const Box range = boxBetween(ray.at(stretch.from), ray.at(stretch.to)).grown(2 * slack);
        tree.forEachFragmentNear(index, range, [&](uint32_t i) {
            const Fragment& fragment = tree.fragments[i];
            const Plane& plane = scene.planeOf(fragment.face);
            const double rate = glm::dot(plane.normal, ray.direction);
            if (std::abs(rate) < 1e-12) return;
            const double distance = -plane.signedDistance(ray.origin) / rate;
            if (distance < -1e-6 * scene.tolerance) return;
            const Hit hit{std::max(distance, 0.0), index, i};
            const bool onTop = best && best->node == index && hit.distance <= best->distance + slack &&
                               (facesRay(fragment) || !facesRay(tree.fragments[best->fragment]));
            if (best && !onTop && hit.distance >= best->distance - (best->node == index ? slack : 0)) return;
            if (!covers(tree.cornersOf(fragment), plane.normal, ray.at(distance), scene.tolerance)) return;
            if (!counts || counts(hit)) best = hit;
        });
    };

    struct Visit {
        uint32_t node;
        Stretch stretch;
        bool fragmentsOnly;
    };
    std::vector<Visit> stack;
    const auto later = [&](uint32_t node, const Stretch& stretch, bool fragmentsOnly) {
        if (node != kNoNode && stretch.from <= stretch.to) stack.push_back({node, stretch, fragmentsOnly});
    };
    later(0, clipToBox(ray, {0, kInfinity}, scene.bounds.grown(slack)), false);
    while (!stack.empty()) {
        const auto [index, stretch, fragmentsOnly] = stack.back();
        stack.pop_back();
        if (best && stretch.from > best->distance) continue;
        if (fragmentsOnly) {
            cost.fragmentsChecked += tree.nodes[index].fragmentCount;
            checkFragments(index, stretch);
            continue;
        }
        ++cost.nodesVisited;
        const Node& node = tree.nodes[index];
        if (node.isTangle()) {
            // The box round a slanted stretch would meet most of the tangle, so the stretch is taken in parts.
            const int parts = node.fragmentCount < 4 * Tree::kCrowd ? 1 : 12;
            const auto at = [whole = stretch, parts](int part) {
                return std::lerp(whole.from, whole.to, double(part) / parts);
            };
            cost.fragmentsChecked += node.fragmentCount;
            for (int part = 0; part < parts && !(best && at(part) > best->distance); ++part) {
                checkFragments(index, {at(part), at(part + 1)});
            }
            continue;
        }
        const double start = node.plane.signedDistance(ray.origin);
        const double rate = glm::dot(node.plane.normal, ray.direction);
        const Stretch front = notBelow(stretch, start, rate, slack);
        const Stretch back = notBelow(stretch, -start, -rate, slack);
        later(rate < 0 ? node.back : node.front, rate < 0 ? back : front, false);
        later(index, {std::max(front.from, back.from), std::min(front.to, back.to)}, true);
        later(rate < 0 ? node.front : node.back, rate < 0 ? front : back, false);
    }
    return best;
}

std::vector<CellVisit> cellsOnLine(const Tree& tree, const Ray& line, QueryCost& cost) {
    return cellsAlong(tree, line, {-kInfinity, kInfinity}, cost);
}

// Stopping short by the planes' thickness keeps out the cell behind the face that was hit.
std::vector<CellVisit> cellsOnRay(const Tree& tree, const Ray& ray, const std::optional<Hit>& hit, QueryCost& cost) {
    const double end = hit ? std::max(hit->distance / 2, hit->distance - 2 * tree.scene->tolerance) : kInfinity;
    return cellsAlong(tree, ray, {0, end}, cost);
}

size_t countCellsOnLine(const Tree& tree, const Ray& line, QueryCost& cost) {
    return cellsOnLine(tree, line, cost).size();
}

}  // namespace bspwalk
