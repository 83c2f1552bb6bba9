#include "gl/stroke_buffers.h"

#include "gl/attributes.h"

namespace bspwalk {
namespace {

struct StrokeVertex {
    glm::vec3 position;
    glm::vec3 otherEnd;
    Bytes4 colour;
    glm::vec2 style;
};

}  // namespace

void StrokeBuffers::setStrokes(std::span<const Stroke> strokes) const {
    std::vector<StrokeVertex> vertices;
    vertices.reserve(4 * strokes.size());
    for (const Stroke& stroke : strokes) {
        const Bytes4 colour = toBytes(stroke.style.colour, stroke.style.opacity);
        const float half = stroke.style.width / 2;
        for (const float side : {half, -half}) {
            vertices.push_back({stroke.from, stroke.to, colour, {side, stroke.style.fadesAt}});
        }
        for (const float side : {-half, half}) {
            vertices.push_back({stroke.to, stroke.from, colour, {side, stroke.style.fadesAt}});
        }
    }
    glBindVertexArray(array_.name());
    fillArrayBuffer<StrokeVertex>(vertexBuffer_, vertices, GL_DYNAMIC_DRAW);
    feedAttribute<StrokeVertex>(0, 3, GL_FLOAT, false, offsetof(StrokeVertex, position));
    feedAttribute<StrokeVertex>(1, 3, GL_FLOAT, false, offsetof(StrokeVertex, otherEnd));
    feedAttribute<StrokeVertex>(2, 4, GL_UNSIGNED_BYTE, true, offsetof(StrokeVertex, colour));
    feedAttribute<StrokeVertex>(3, 2, GL_FLOAT, false, offsetof(StrokeVertex, style));
}

void StrokeBuffers::setOrder(std::span<const uint32_t> strokes) {
    indices_.clear();
    for (const uint32_t stroke : strokes) {
        for (const uint32_t corner : {0, 1, 2, 2, 1, 3}) indices_.push_back(4 * stroke + corner);
    }
    glBindVertexArray(array_.name());
    firstIndex_ = indexBuffer_.write(std::as_bytes(std::span(indices_))) / sizeof(uint32_t);
}

void StrokeBuffers::draw(uint32_t first, uint32_t end) const {
    constexpr size_t kIndicesToAStroke = 6;
    glBindVertexArray(array_.name());
    drawTriangles(firstIndex_ + kIndicesToAStroke * first, kIndicesToAStroke * (end - first));
}

}  // namespace bspwalk
