#pragma once

#include <vector>

#include "gl/card_sorter.h"
#include "gl/driver.h"
#include "gl/stream_buffer.h"
#include "gl/vertex_buffers.h"
#include "paint/batches.h"

namespace bspwalk {

// A RangeDrawer draws ranges of the bound indices as triangles, in one call where the driver can.
class RangeDrawer {
public:
    // The ranges are counted from the index `base`.
    void draw(std::span<const IndexRange> ranges, size_t base, const Driver& driver);

private:
    std::vector<GLsizei> counts_;
    std::vector<const void*> offsets_;
};

// An IndexBuffer holds the indices of one FramePlanner's batches on the card.
class IndexBuffer {
public:
    // Brings it up to date for the plan, and makes it the indices of `vertices`.
    void take(const FramePlan& plan, const VertexBuffers& vertices, CardSorter& sorter, const Driver& driver);

    // Draws a run of the batches that were last taken.
    void draw(const Batches& batches, const Batches::Run& run, const Driver& driver) {
        drawer_.draw(batches.ranges().subspan(run.firstRange, run.rangeCount), base_, driver);
    }

private:
    StreamBuffer stream_{GL_ELEMENT_ARRAY_BUFFER};
    GlBuffer ring_;
    Batches::RingPlace last_{};
    size_t base_ = 0;
    RangeDrawer drawer_;
};

}  // namespace bspwalk
