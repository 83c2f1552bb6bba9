#pragma once

#include <optional>
#include <vector>

#include "figure/figure.h"
#include "gl/object.h"
#include "gl/program.h"
#include "paint/model/vertex.h"

namespace bspwalk {

// Draws a figure's shapes, with smooth lines. Its texts are left to the caller.
class FigureDrawer {
public:
    // Draws the figure over the whole of the bound target, whose size is `pixels`.
    void draw(const Figure& figure, const glm::ivec2& pixels);

private:
    struct Vertex {
        glm::vec2 place;
        Bytes4 colour;
        glm::vec3 offsets;  // see figure.frag
        glm::vec2 widths;
    };

    void add(const Figure::Shape& shape, std::span<const glm::vec2> points, float scale);

    std::optional<Program> solid_;
    std::optional<Program> smooth_;
    GlVertexArray array_;
    GlBuffer vertexBuffer_;
    GlBuffer indexBuffer_;
    std::vector<Vertex> vertices_;
    std::vector<uint32_t> indices_;
};

}  // namespace bspwalk
