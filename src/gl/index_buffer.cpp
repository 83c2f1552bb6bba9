#include "gl/index_buffer.h"

#include "base/assertion.h"
#include "gl/attributes.h"
#include "gl/context.h"
#include "gl/extensions.h"

namespace bspwalk {

void RangeDrawer::draw(std::span<const IndexRange> ranges, size_t base, const Driver& driver) {
    if (ranges.size() < 2 || !driver.extensions.multiDraw) {
        for (const IndexRange& range : ranges) drawTriangles(base + range.first, range.count);
        return;
    }
    counts_.resize(ranges.size());
    offsets_.resize(ranges.size());
    for (size_t i = 0; i < ranges.size(); ++i) {
        counts_[i] = GLsizei(ranges[i].count);
        offsets_[i] = bufferOffset((base + ranges[i].first) * sizeof(uint32_t));
    }
    multiDrawTriangles(counts_, offsets_);
}

void IndexBuffer::take(const FramePlan& plan, const VertexBuffers& vertices, CardSorter& sorter, const Driver& driver) {
    const Batches& batches = plan.batches;
    vertices.bind(plan.shot.style.shading);
    const std::span<const std::byte> bytes = std::as_bytes(batches.indices());
    const std::optional<Batches::RingPlace>& place = batches.ringPlace();
    if (!place) {
        base_ = stream_.write(bytes) / sizeof(uint32_t);
        return;
    }
    base_ = 0;
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, ring_.name());
    if (place->frame == last_.frame) return;
    BSPWALK_ASSERT(place->frame == last_.frame + 1);
    if (std::exchange(last_, *place).capacity != place->capacity) {
        allocateBuffer(GL_ELEMENT_ARRAY_BUFFER, place->capacity * sizeof(uint32_t), nullptr, GL_DYNAMIC_DRAW);
        checkOpenGl("making room for the paint order");
    }
    if (!batches.jobs().empty()) {
        sorter.sort(plan, ring_.name(), place->firstIndexOfJobs * sizeof(uint32_t));
        vertices.bind(plan.shot.style.shading);
    }
    const size_t offset = place->firstIndex * sizeof(uint32_t);
    if (bytes.empty() || !driver.extensions.copiesIndices) return writeBuffer(GL_ELEMENT_ARRAY_BUFFER, offset, bytes);
    // A driver may not know which part of a buffer the card is reading, but the card makes a copy in its own time.
    const size_t staged = stream_.write(bytes);
    glBindBuffer(GL_COPY_READ_BUFFER, stream_.name());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, ring_.name());
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GLintptr(staged), GLintptr(offset),
                        GLsizeiptr(bytes.size()));
}

}  // namespace bspwalk
