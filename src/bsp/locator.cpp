#include "bsp/locator.h"

#include <algorithm>
#include <set>

#include "geometry/polygon.h"

namespace bspwalk {

Locator::Locator(const Tree& tree) : tree_(tree) {
    if (tree.algorithm == "de-berg" && tree.nodes[0].plane.axis() >= 0) decompose();
}

uint32_t Locator::childToward(const Node& node, bool above) const {
    return (node.plane.normal[node.plane.axis()] > 0) == above ? node.front : node.back;
}

void Locator::decompose() {
    // sizes[n] counts the top's nodes at or below n that are not yet cut off; it is 0 for all others.
    std::vector<uint32_t> sizes(tree_.nodes.size());
    const auto sizeOf = [&](uint32_t node) { return node == kNoNode ? 0 : sizes[node]; };
    for (size_t index = sizes.size(); index-- > 0;) {
        const Node& node = tree_.nodes[index];
        if (node.plane.axis() >= 0) sizes[index] = 1 + sizeOf(node.front) + sizeOf(node.back);
    }
    struct Part {
        uint32_t root;
        Box cell;
        uint32_t* link;
    };
    uint32_t unused = 0;
    steps_.reserve(sizes[0]);
    const auto sideOf = [](Box cell, const Plane& plane, bool above) {
        Vec3& end = above ? cell.low : cell.high;
        end[plane.axis()] =
            above ? std::max(end[plane.axis()], plane.coordinate()) : std::min(end[plane.axis()], plane.coordinate());
        return cell;
    };
    std::vector<uint32_t> path;
    for (std::vector<Part> parts{{0, {Vec3(-kInfinity), Vec3(kInfinity)}, &unused}}; !parts.empty();) {
        const Part part = parts.back();
        parts.pop_back();
        if (sizeOf(part.root) == 0) continue;
        Box cell = part.cell;
        for (path.assign(1, part.root);;) {
            const Node& node = tree_.nodes[path.back()];
            const bool above = sizeOf(childToward(node, true)) > sizeOf(childToward(node, false));
            if (2 * sizeOf(childToward(node, above)) <= sizes[part.root]) break;
            cell = sideOf(cell, node.plane, above);
            path.push_back(childToward(node, above));
        }
        const uint32_t removed = sizes[path.back()];
        for (const uint32_t node : path) sizes[node] -= removed;
        *part.link = steps_.size();
        Step& step = steps_.emplace_back(Step{path.back(), cell});
        const Node& centroid = tree_.nodes[step.node];
        parts.push_back({part.root, part.cell, &step.outside});
        parts.push_back({childToward(centroid, false), sideOf(cell, centroid.plane, false), &step.below});
        parts.push_back({childToward(centroid, true), sideOf(cell, centroid.plane, true), &step.above});
    }
}

Leaf Locator::locate(const Vec3& point, QueryCost& cost) const {
    Leaf leaf{kNoNode, Side::Front};
    for (uint32_t index = steps_.empty() ? kNoNode : 0; index != kNoNode; ++cost.nodesVisited) {
        const Step& step = steps_[index];
        const Plane& plane = tree_.nodes[step.node].plane;
        const Vec3 room = step.cell.high - point;
        if (!step.cell.contains(point) || room.x == 0 || room.y == 0 || room.z == 0) {
            index = step.outside;
            continue;
        }
        const bool above = point[plane.axis()] >= plane.coordinate();
        leaf = {step.node, (plane.normal[plane.axis()] > 0) == above ? Side::Front : Side::Back};
        index = above ? step.above : step.below;
    }
    for (uint32_t node = leaf.parent == kNoNode ? 0 : tree_.nodes[leaf.parent].child(leaf.side); node != kNoNode;
         ++cost.nodesVisited) {
        leaf = {node, tree_.nodes[node].plane.signedDistance(point) >= 0 ? Side::Front : Side::Back};
        node = tree_.nodes[node].child(leaf.side);
    }
    return leaf;
}

void Locator::forEachNodeMeeting(const Box& range, QueryCost& cost,
                                 const std::function<void(const Node&)>& visit) const {
    // Returns whether the range reaches the front and the back.
    const auto enter = [&](const Node& node) {
        const double middle = node.plane.signedDistance(range.centre());
        const double reach = glm::dot(glm::abs(node.plane.normal), range.size()) / 2;
        if (std::abs(middle) <= reach) visit(node);
        return std::pair(middle >= -reach, middle <= reach);
    };
    std::vector<uint32_t> nodes(steps_.empty() ? 1 : 0, 0);
    for (std::vector<uint32_t> steps(steps_.empty() ? 0 : 1, 0); !steps.empty(); ++cost.nodesVisited) {
        const Step& step = steps_[steps.back()];
        steps.pop_back();
        if (step.outside != kNoNode && !step.cell.contains(range.grown(tree_.scene->tolerance))) {
            steps.push_back(step.outside);
        }
        if (!step.cell.meets(range)) continue;
        const Node& node = tree_.nodes[step.node];
        const auto [front, back] = enter(node);
        for (const bool above : {false, true}) {
            if (!((node.plane.normal[node.plane.axis()] > 0) == above ? front : back)) continue;
            const uint32_t child = childToward(node, above);
            if (const uint32_t next = above ? step.above : step.below; next != kNoNode) steps.push_back(next);
            if (child != kNoNode && tree_.nodes[child].plane.axis() < 0) nodes.push_back(child);
        }
    }
    for (; !nodes.empty(); ++cost.nodesVisited) {
        const Node& node = tree_.nodes[nodes.back()];
        nodes.pop_back();
        const auto [front, back] = enter(node);
        if (front && node.front != kNoNode) nodes.push_back(node.front);
        if (back && node.back != kNoNode) nodes.push_back(node.back);
    }
}

// The tree finds the surfaces; their own triangles then tell which of the file's faces are met.
std::vector<uint32_t> Locator::polygonsMeeting(const Box& fileBox, QueryCost& cost) const {
    const Scene& scene = *tree_.scene;
    Box range;
    for (int corner = 0; corner < 8; ++corner) range.add(scene.frame.toScene(fileBox.corner(corner)));
    range = range.grown(3 * scene.tolerance);
    std::set<uint32_t> surfaces;
    forEachNodeMeeting(range, cost, [&](const Node& node) {
        cost.fragmentsChecked += node.fragmentCount;
        for (const Fragment& fragment : tree_.fragmentsOf(node)) {
            if (boxAround(tree_.cornersOf(fragment)).meets(range)) surfaces.insert(scene.faces[fragment.face].surface);
        }
    });
    std::set<uint32_t> polygons;
    const Box exact = fileBox.grown(1e-3 * scene.tolerance);
    for (const uint32_t index : surfaces) {
        for (const Triangle& triangle : scene.trianglesOf(scene.surfaces[index])) {
            const std::array<Vec3, 3> points = pointsOf(*scene.mesh, triangle);
            if (boxAround(points).meets(exact) && !clipToBox(points, exact).empty()) polygons.insert(triangle.polygon);
        }
    }
    return {polygons.begin(), polygons.end()};
}

}  // namespace bspwalk
