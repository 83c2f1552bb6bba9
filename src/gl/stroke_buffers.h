#pragma once

#include <span>

#include "gl/object.h"
#include "paint/inspect/overlays.h"

namespace bspwalk {

// Strokes as the renderer holds them: four vertices each, which the vertex shader moves apart on screen.
class StrokeBuffers {
public:
    static constexpr uint32_t kIndicesToAStroke = 6;

    void setStrokes(std::span<const Stroke> strokes) const;
    // Lists the strokes that a frame draws, in order, for drawTriangles().
    void setOrder(std::span<const uint32_t> strokes);
    void bind() const { glBindVertexArray(array_.name()); }

private:
    GlVertexArray array_;
    GlBuffer vertexBuffer_;
    GlBuffer indexBuffer_;
    std::vector<uint32_t> indices_;
};

}  // namespace bspwalk
