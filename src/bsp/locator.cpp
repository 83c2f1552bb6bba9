#include "bsp/locator.h"

#include <set>

#include "geometry/polygon.h"

namespace bspwalk {

namespace {

std::array<double, 3> coordinatesOf(const Vec3& point) { return {point.x, point.y, point.z}; }

Side sideAlongAxis(const Plane& plane, bool above) {
    return (plane.normal[plane.axis()] > 0) == above ? Side::Front : Side::Back;
}

}  // namespace

Locator::Locator(const Tree& tree) : tree_(tree) {
    if (tree.algorithm != "de-berg" || tree.nodes[0].plane.axis() < 0) return;
    std::vector<AxisCut> cuts;
    nodeOfCut_.push_back(0);
    while (cuts.size() < nodeOfCut_.size()) {
        const Node& node = tree.nodes[nodeOfCut_[cuts.size()]];
        AxisCut& cut = cuts.emplace_back(AxisCut{node.plane.axis(), node.plane.coordinate()});
        for (const bool above : {false, true}) {
            const uint32_t child = node.child(sideAlongAxis(node.plane, above));
            if (child == kNoNode || tree.nodes[child].plane.axis() < 0) continue;
            cut.children[above] = nodeOfCut_.size();
            nodeOfCut_.push_back(child);
        }
    }
    top_.emplace(std::move(cuts), 3);
}

Leaf Locator::leafAt(CentroidSearch::Exit exit) const {
    return {nodeOfCut_[exit.cut], sideAlongAxis(tree_.nodes[nodeOfCut_[exit.cut]].plane, exit.above)};
}

Leaf Locator::locate(const Vec3& point, QueryCost& cost) const {
    Leaf leaf = top_ ? leafAt(top_->locate(coordinatesOf(point), cost)) : Leaf{kNoNode, Side::Front};
    for (uint32_t node = leaf.parent == kNoNode ? 0 : tree_.nodes[leaf.parent].child(leaf.side); node != kNoNode;
         ++cost.nodesVisited) {
        leaf = {node, tree_.nodes[node].plane.signedDistance(point) >= 0 ? Side::Front : Side::Back};
        node = tree_.nodes[node].child(leaf.side);
    }
    return leaf;
}

void Locator::forEachNodeMeeting(const Box& range, QueryCost& cost,
                                 const std::function<void(const Node&)>& visit) const {
    std::vector<uint32_t> nodes(top_ ? 0 : 1, 0);
    const auto leaveTop = [&](CentroidSearch::Exit exit) {
        const AxisCut& cut = top_->cuts()[exit.cut];
        const auto [parent, side] = leafAt(exit);
        if (exit.above && range.low[cut.axis] <= cut.coordinate) visit(tree_.nodes[parent]);
        const uint32_t child = tree_.nodes[parent].child(side);
        if (child != kNoNode && cut.children[exit.above] == kNoNode) nodes.push_back(child);
    };
    if (top_) top_->forEachSideMeeting(coordinatesOf(range.low), coordinatesOf(range.high), cost, leaveTop);
    for (; !nodes.empty(); ++cost.nodesVisited) {
        const Node& node = tree_.nodes[nodes.back()];
        nodes.pop_back();
        const Vec2 distances = range.rangeAlong(node.plane.normal) - node.plane.offset;
        const bool front = distances.y >= 0;
        const bool back = distances.x <= 0;
        if (front && (back || node.isTangle())) visit(node);
        if (front && node.front != kNoNode) nodes.push_back(node.front);
        if (back && node.back != kNoNode) nodes.push_back(node.back);
    }
}

// The tree finds the surfaces; their own triangles then tell which of the file's faces are met.
std::vector<uint32_t> Locator::polygonsMeeting(const Box& fileBox, QueryCost& cost) const {
    const Scene& scene = *tree_.scene;
    const Box range = scene.frame.boxInScene(fileBox).grown(3 * scene.tolerance);
    std::set<uint32_t> surfaces;
    forEachNodeMeeting(range, cost, [&](const Node& node) {
        cost.fragmentsChecked += node.fragmentCount;
        for (const Fragment& fragment : tree_.fragmentsOf(node)) {
            if (boxAround(tree_.cornersOf(fragment)).meets(range)) surfaces.insert(scene.faces[fragment.face].surface);
        }
    });
    std::set<uint32_t> polygons;
    const Box exact = withTouching(fileBox, scene);
    for (const uint32_t index : surfaces) {
        for (const Triangle& triangle : scene.trianglesOf(scene.surfaces[index])) {
            if (meetsBox(pointsOf(*scene.mesh, triangle), exact)) polygons.insert(triangle.polygon);
        }
    }
    return {polygons.begin(), polygons.end()};
}

}  // namespace bspwalk
