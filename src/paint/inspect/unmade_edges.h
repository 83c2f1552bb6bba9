#pragma once

#include "bsp/tree_index.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// A replay paints the finished tree's fragments, but must outline only those of their edges that the cuts so far made.
class UnmadeEdges {
public:
    UnmadeEdges(const PaintModel& model, const TreeIndex& index);

    // Returns the model's vertex shading, with the edges that later cuts make turned into inner edges.
    std::vector<VertexShading> looksAfter(const PaintModel& model, uint32_t cutsMade) const;

private:
    struct Edge {
        uint32_t vertex;
        uint32_t byte;  // the index in VertexShading::outline
        uint32_t turn;  // the cut that made the edge, in replay order
    };
    std::vector<Edge> edges_;
};

}  // namespace bspwalk
