#include "bsp/back_to_front.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// No order of a tangle's fragments is exact, but sorting by their centres is nearly so.
void visitTangle(const Tree& tree, const Node& node, const Vec3& eye, double weight,
                 const std::function<void(const Fragment&)>& visit) {
    std::vector<std::pair<double, const Fragment*>> order;
    for (const Fragment& fragment : tree.fragmentsOf(node)) {
        const Vec3 middle = meanCorner(tree.cornersOf(fragment));
        order.emplace_back(weight > 0 ? -glm::distance(middle, eye) : glm::dot(middle, eye), &fragment);
    }
    std::ranges::sort(order);
    for (const auto& [nearness, fragment] : order) visit(*fragment);
}

// The eye is in homogeneous coordinates: its `weight` is 1 for a point, and 0 for one at infinity.
void visitFromBehind(const Tree& tree, const Vec3& eye, double weight,
                     const std::function<void(const Fragment&)>& visit) {
    const auto eyeIsInFront = [&](const Node& node) {
        return glm::dot(node.plane.normal, eye) >= weight * node.plane.offset;
    };
    std::vector<const Node*> waiting;  // for their far sides to be done
    for (uint32_t next = tree.nodes.empty() ? kNoNode : 0; next != kNoNode || !waiting.empty();) {
        if (next != kNoNode) {
            const Node& node = *waiting.emplace_back(&tree.nodes[next]);
            next = eyeIsInFront(node) ? node.back : node.front;
            continue;
        }
        const Node& node = *waiting.back();
        waiting.pop_back();
        const bool inFront = eyeIsInFront(node);
        if (node.isTangle()) {
            visitTangle(tree, node, eye, weight, visit);
            continue;
        }
        for (const bool facingFront : {!inFront, inFront}) {
            for (const Fragment& fragment : tree.fragmentsOf(node)) {
                if (tree.facesFront(node, fragment) == facingFront) visit(fragment);
            }
        }
        next = inFront ? node.front : node.back;
    }
}

}  // namespace

void forEachBackToFront(const Tree& tree, const Vec3& eye, const std::function<void(const Fragment&)>& visit) {
    visitFromBehind(tree, eye, 1, visit);
}

void forEachBackToFrontAlong(const Tree& tree, const Vec3& direction,
                             const std::function<void(const Fragment&)>& visit) {
    visitFromBehind(tree, -direction, 0, visit);
}

}  // namespace bspwalk
