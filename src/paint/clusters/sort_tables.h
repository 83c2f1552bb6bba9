#pragma once

#include <vector>

#include "paint/model/paint_model.h"

namespace bspwalk {

// A SortJob asks the card for kSize triangles of a cluster's paint order. Those past its end come out empty.
struct SortJob {
    static constexpr uint32_t kSize = 64;
    // These stand in place of a subtree, for fragments of one node that face one way.
    static constexpr uint32_t kFacingEye = UINT32_MAX;
    static constexpr uint32_t kFacingAway = UINT32_MAX - 1;

    uint32_t subtree;
    uint32_t firstTriangle;
    uint32_t triangles;
    uint32_t firstPlace;  // in their order
};

// Triangles are numbered through the fans, so those of a subtree follow one another: its root's, its front's and then
// its back's.
inline uint32_t firstTriangleOf(const PaintModel& model, uint32_t fragment) {
    return (fragment < model.fans.size() ? model.fans[fragment].firstVertex : uint32_t(model.places.size())) -
           2 * fragment;
}

// SortTables are a model's tree as shaders/sort.vert reads it.
struct SortTables {
    // The last three members count triangles.
    struct NodeRow {
        glm::vec4 plane;
        uint32_t back;
        uint32_t own;
        uint32_t facingBack;
        uint32_t inFront;
    };
    static_assert(sizeof(NodeRow) == 32, "it is two texels");

    struct TriangleRow {
        uint32_t firstVertex;
        uint32_t fragmentAndSides;  // twice the fragment, and 1 more if it is one-sided
    };

    explicit SortTables(const PaintModel& model);

    // Returns whether the model has tables of at most so many texels each. One that changes in place has none.
    static bool fit(const PaintModel& model, size_t texels) {
        return model.fronts.empty() && 2 * model.nodes.size() <= texels &&
               firstTriangleOf(model, model.fans.size()) <= texels;
    }

    std::vector<NodeRow> nodes;
    std::vector<TriangleRow> triangles;
};

}  // namespace bspwalk
