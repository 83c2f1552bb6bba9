#include "gl/figure_drawer.h"

#include <cstddef>

#include "gl/attributes.h"
#include "gl/state.h"

namespace bspwalk {

// Places are left in points. Everything but a fill is one rectangle, half a pixel larger than its ink all round.
void FigureDrawer::add(const Figure::Shape& shape, std::span<const glm::vec2> points, float scale) {
    using Kind = Figure::Shape::Kind;
    const auto first = uint32_t(vertices_.size());
    const Bytes4 colour = toBytes(shape.colour, shape.colour.a);
    const float radius = shape.kind == Kind::Ring ? shape.radius * scale : 0;
    const float reach = (shape.kind == Kind::Disc ? shape.radius : shape.width / 2) * scale + 0.5F;
    constexpr std::array<glm::vec2, 4> kCorners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
    if (shape.kind == Kind::Fill) {
        for (const glm::vec2& point : points) vertices_.push_back({point, colour, {}, {0, 1}});
    } else if (shape.kind == Kind::Line) {
        // Running past its ends by half its width fills the corners where lines meet.
        const float length = glm::distance(points[0], points[1]);
        const glm::vec2 along = (points[1] - points[0]) / length;
        for (const glm::vec2& corner : kCorners) {
            const float run = corner.x < 0 ? -shape.width / 2 : length + shape.width / 2;
            vertices_.push_back({points[0] + along * run + glm::vec2(-along.y, along.x) * (corner.y * reach / scale),
                                 colour,
                                 {0, corner.y * reach, shape.dash > 0 ? run / (2 * shape.dash) : 0},
                                 {0, reach}});
        }
    } else {
        for (const glm::vec2& corner : kCorners) {
            vertices_.push_back({points[0] + corner * ((radius + reach) / scale),
                                 colour,
                                 {corner * (radius + reach), 0},
                                 {radius, reach}});
        }
    }
    for (uint32_t vertex = first + 2; vertex < vertices_.size(); ++vertex) {
        indices_.insert(indices_.end(), {first, vertex - 1, vertex});
    }
}

void FigureDrawer::draw(const Figure& figure, const glm::ivec2& pixels) {
    if (!solid_) solid_.emplace("figure.vert", "figure.frag", std::initializer_list<std::string_view>{"SOLID"});
    if (!smooth_) smooth_.emplace("figure.vert", "figure.frag");
    vertices_.clear();
    indices_.clear();
    // The cells come first and cover most pixels. On a software renderer they cost far less if they are not blended.
    size_t solidIndices = 0;
    for (const Figure::Shape& shape : figure.shapes) {
        const bool isSolid =
            solidIndices == indices_.size() && shape.kind == Figure::Shape::Kind::Fill && shape.colour.a == 1;
        add(shape, std::span(figure.points).subspan(shape.firstPoint, shape.pointCount),
            float(pixels.x / figure.area.size.x));
        if (isSolid) solidIndices = indices_.size();
    }
    const glm::vec2 centre = figure.area.centre();
    const glm::vec2 toClip = Vec2(2, -2) / figure.area.size;
    for (Vertex& vertex : vertices_) vertex.place = (vertex.place - centre) * toClip;

    if (figure.hasPaper) clearTo(kPaperColour);
    glBindVertexArray(array_.name());
    fillArrayBuffer<Vertex>(vertexBuffer_, vertices_, GL_STREAM_DRAW);
    feedAttribute<Vertex>(0, 2, GL_FLOAT, false, offsetof(Vertex, place));
    feedAttribute<Vertex>(1, 4, GL_UNSIGNED_BYTE, true, offsetof(Vertex, colour));
    feedAttribute<Vertex>(2, 3, GL_FLOAT, false, offsetof(Vertex, offsets));
    feedAttribute<Vertex>(3, 2, GL_FLOAT, false, offsetof(Vertex, widths));
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer_.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(std::span(indices_).size_bytes()), indices_.data(),
                 GL_STREAM_DRAW);
    solid_->use();
    setBlending(Blending::None);
    drawTriangles(0, solidIndices);
    smooth_->use();
    setBlending(Blending::ByOpacity);
    drawTriangles(solidIndices, indices_.size() - solidIndices);
}

}  // namespace bspwalk
