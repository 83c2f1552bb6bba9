#include "paint/clusters/cluster_table.h"

#include <algorithm>
#include <limits>

#include "base/parallel.h"

namespace bspwalk {

float sizeOf(std::span<const VertexPlace> ring) {
    glm::vec3 twiceArea(0);
    glm::vec3 reach(0);
    for (size_t i = 1; i < ring.size(); ++i) {
        const glm::vec3 offset = ring[i].position - ring[0].position;
        twiceArea += glm::cross(ring[i - 1].position - ring[0].position, offset);
        reach = glm::max(reach, glm::abs(offset));
    }
    // This is a weighted geometric mean of the root of the area, and the length.
    const float side = std::sqrt(glm::length(twiceArea) / 2);
    return std::sqrt(side * std::sqrt(side * glm::length(reach)));
}

ClusterTable::ClusterTable(const PaintModel& model) {
    constexpr size_t kBlocksToATask = 512;
    constexpr float kEndless = std::numeric_limits<float>::infinity();
    if (!model.fronts.empty()) return;
    sizes.resize(model.fans.size());
    blocks.resize((sizes.size() + kBlockSize - 1) / kBlockSize, {glm::vec3(kEndless), 0, glm::vec3(-kEndless)});
    forEachRun(sizes.size(), kBlocksToATask * kBlockSize, [&](size_t first, size_t end) {
        for (size_t fragment = first; fragment < end; ++fragment) {
            const std::span<const VertexPlace> ring = model.ringOf(model.fans[fragment]);
            Block& block = blocks[fragment / kBlockSize];
            sizes[fragment] = sizeOf(ring);
            block.largest = std::max(block.largest, sizes[fragment]);
            for (const VertexPlace& corner : ring) {
                block.low = glm::min(block.low, corner.position);
                block.high = glm::max(block.high, corner.position);
            }
        }
    });

    subtrees.resize(model.nodes.size());
    for (size_t index = subtrees.size(); index-- > 0;) {
        const WalkNode& node = model.nodes[index];
        Subtree& own = subtrees[index];
        for (uint32_t fragment = node.firstFragment; fragment < node.firstFragment + node.ownFragments; ++fragment) {
            own.largest = std::max(own.largest, sizes[fragment]);
            own.indices += indicesOf(model.fans[fragment]);
        }
        if (node.facingBack == WalkNode::kTangle) own.largest = kEndless;
        const auto takeIn = [&](const Subtree& child) {
            own.largest = std::max(own.largest, child.largest);
            own.indices += child.indices;
        };
        if (node.frontFragments > 0) takeIn(subtrees[index + 1]);
        if (node.backFragments > 0) takeIn(subtrees[node.back]);
    }
}

}  // namespace bspwalk
