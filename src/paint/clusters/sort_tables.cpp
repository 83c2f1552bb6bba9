#include "paint/clusters/sort_tables.h"

namespace bspwalk {

SortTables::SortTables(const PaintModel& model) {
    nodes.reserve(model.nodes.size());
    for (const WalkNode& node : model.nodes) {
        const auto trianglesIn = [&](uint32_t fragments) {
            return firstTriangleOf(model, node.firstFragment + fragments) - firstTriangleOf(model, node.firstFragment);
        };
        const uint32_t own = trianglesIn(node.ownFragments);
        nodes.push_back({node.plane, node.back, own,
                         node.facingBack == WalkNode::kTangle ? 0 : trianglesIn(node.facingBack),
                         trianglesIn(node.ownFragments + node.frontFragments) - own});
    }
    triangles.reserve(firstTriangleOf(model, model.fans.size()));
    for (uint32_t fragment = 0; fragment < model.fans.size(); ++fragment) {
        const Fan& fan = model.fans[fragment];
        triangles.insert(triangles.end(), fan.vertexCount - 2U,
                         {fan.firstVertex, 2 * fragment + uint32_t{fan.isOneSided}});
    }
}

}  // namespace bspwalk
