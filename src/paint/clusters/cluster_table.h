#pragma once

#include <vector>

#include "paint/model/paint_model.h"

namespace bspwalk {

// Returns the number of indices that draw a fan.
inline uint32_t indicesOf(const Fan& fan) { return 3 * (fan.vertexCount - 2U); }

// Returns a length that says how much a fragment can hide. A thin one counts for more than its area, since it may close
// the gap between two large ones.
float sizeOf(std::span<const VertexPlace> ring);

// A ClusterTable says where a model's large fragments are, so that a frame can take all else in clusters. It is empty
// for a model that changes in place.
struct ClusterTable {
    struct Subtree {
        float largest;  // of its fragments' sizes; infinite above a tangle, which is a cluster of its own
        uint32_t indices;
    };

    // A Block is kBlockSize fragments in a row. Blocks divide a node that has many fragments of its own.
    struct Block {
        glm::vec3 low;
        float largest;
        glm::vec3 high;
    };
    static constexpr uint32_t kBlockSize = 16;

    ClusterTable() = default;
    explicit ClusterTable(const PaintModel& model);

    std::vector<float> sizes;  // for each fragment
    std::vector<Block> blocks;
    std::vector<Subtree> subtrees;  // for each node
};

}  // namespace bspwalk
