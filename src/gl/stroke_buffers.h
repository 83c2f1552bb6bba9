#pragma once

#include <span>

#include "gl/object.h"
#include "gl/stream_buffer.h"
#include "paint/inspect/overlays.h"

namespace bspwalk {

// Strokes as the renderer holds them: four vertices each, which the vertex shader moves apart on screen.
class StrokeBuffers {
public:
    void setStrokes(std::span<const Stroke> strokes) const;
    // Lists the strokes that a frame draws, in order.
    void setOrder(std::span<const uint32_t> strokes);
    // Draws those at these places in that list.
    void draw(uint32_t first, uint32_t end) const;

private:
    GlVertexArray array_;
    GlBuffer vertexBuffer_;
    StreamBuffer indexBuffer_{GL_ELEMENT_ARRAY_BUFFER};
    size_t firstIndex_ = 0;
    std::vector<uint32_t> indices_;
};

}  // namespace bspwalk
