#pragma once

#include "bsp/tree_index.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// A replay paints the finished tree's fragments, but must outline only those of their edges that the cuts so far made.
class UnmadeEdges {
public:
    UnmadeEdges(const PaintModel& model, const TreeIndex& index);

    // The model's looks, with the edges of later cuts turned into inner ones.
    std::vector<VertexShading> looksAfter(const PaintModel& model, uint32_t cutsMade) const;

private:
    struct Edge {
        uint32_t vertex;
        uint32_t byte;  // of its outline
        uint32_t turn;  // of the cut that made it
    };
    std::vector<Edge> edges_;
};

}  // namespace bspwalk
