#include "bsp/hand_cell.h"

#include "geometry/polygon.h"

namespace bspwalk {

// A node always comes after its parent, since it was added later.
HandCell::HandCell(const Scene& scene, const GivenCuts& cuts, const Leaf& place)
    : leaf(place), tolerance(scene.tolerance) {
    for (Leaf at = place; at.parent != kNoNode;) {
        const Plane plane = scene.frame.toScene(cuts.nodes[at.parent].plane);
        walls.insert(walls.begin(), at.side == Side::Front ? plane : plane.flipped());
        const uint32_t child = std::exchange(at.parent, kNoNode);
        for (uint32_t node = 0; node < child; ++node) {
            if (cuts.nodes[node].front == child) at = {node, Side::Front};
            if (cuts.nodes[node].back == child) at = {node, Side::Back};
        }
    }
    std::vector<Vec3> piece;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        piece.assign(scene.cornersOf(face).begin(), scene.cornersOf(face).end());
        const auto reaches = [&](const Plane& wall) {
            const Side side = classify(piece, wall, tolerance);
            if (side == Side::Spanning) piece = splitInTwo(piece, wall, tolerance)[0];
            return side == Side::Front || side == Side::Spanning;
        };
        if (!std::ranges::all_of(walls, reaches)) continue;
        faces.push_back(face);
        corners.insert(corners.end(), piece.begin(), piece.end());
        starts.push_back(corners.size());
    }
    box = boxAround(corners);
}

HandCell::Counts HandCell::countsOf(const Plane& plane) const {
    std::array<size_t, 4> counts{};
    for (size_t piece = 0; piece < size(); ++piece) ++counts[size_t(classify(cornersOf(piece), plane, tolerance))];
    return {counts[size_t(Side::Front)], counts[size_t(Side::Back)], counts[size_t(Side::Spanning)],
            counts[size_t(Side::Coplanar)]};
}

Polytope HandCell::within(const Box& around) const {
    Polytope cell(around);
    for (const Plane& wall : walls) cell = cell.partInFront(wall);
    return cell;
}

bool HandCell::contains(const Vec3& point) const {
    return std::ranges::all_of(walls, [&](const Plane& wall) { return wall.signedDistance(point) > 0; });
}

double HandCell::nearestCorner(int axis, double coordinate) const {
    if (corners.empty()) return coordinate;
    return std::ranges::min(corners, {}, [&](const Vec3& corner) { return std::abs(corner[axis] - coordinate); })[axis];
}

Leaf leafAt(const Scene& scene, const GivenCuts& cuts, const Vec3& point) {
    Leaf leaf = kWholeSpace;
    for (uint32_t at = cuts.nodes.empty() ? kNoNode : 0; at != kNoNode;) {
        const GivenCuts::Node& node = cuts.nodes[at];
        leaf = {at, scene.frame.toScene(node.plane).signedDistance(point) > 0 ? Side::Front : Side::Back};
        at = leaf.side == Side::Front ? node.front : node.back;
    }
    return leaf;
}

std::vector<Leaf> uncutLeavesOf(const GivenCuts& cuts, const Tree& tree) {
    struct Visit {
        Leaf leaf;
        uint32_t given;
        uint32_t built;
    };
    std::vector<Leaf> leaves;
    for (std::vector<Visit> stack{{kWholeSpace, cuts.nodes.empty() ? kNoNode : 0, 0}}; !stack.empty();) {
        const auto [leaf, given, built] = stack.back();
        stack.pop_back();
        if (built != kNoNode && given == kNoNode) leaves.push_back(leaf);
        if (built == kNoNode || given == kNoNode) continue;
        stack.push_back({{given, Side::Back}, cuts.nodes[given].back, tree.nodes[built].back});
        stack.push_back({{given, Side::Front}, cuts.nodes[given].front, tree.nodes[built].front});
    }
    return leaves;
}

GivenCuts withCut(const Scene& scene, GivenCuts cuts, const Leaf& leaf, const Plane& plane) {
    if (leaf.parent != kNoNode) {
        GivenCuts::Node& parent = cuts.nodes[leaf.parent];
        (leaf.side == Side::Front ? parent.front : parent.back) = cuts.nodes.size();
    }
    cuts.nodes.push_back({scene.frame.toFile(plane)});
    return cuts;
}

}  // namespace bspwalk
