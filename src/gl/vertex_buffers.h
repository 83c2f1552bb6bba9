#pragma once

#include <span>

#include "gl/object.h"
#include "paint/vertex.h"

namespace bspwalk {

// Static vertices for surface.vert, and the indices that go with them.
class VertexBuffers {
public:
    VertexBuffers(std::span<const VertexPlace> places, std::span<const VertexLook> looks,
                  std::span<const glm::vec3> texturePlaces);

    // Makes these the vertices that are drawn, with the colours of this shading.
    void bind(Shading shading) const;
    void setIndices(std::span<const uint32_t> indices, GLenum usage) const;
    static void draw(size_t firstIndex, size_t indexCount);

private:
    GlVertexArray array_;
    GlBuffer places_;
    GlBuffer looks_;
    GlBuffer texturePlaces_;
    GlBuffer indices_;
};

// OpenGL takes offsets into a buffer as pointers.
inline const void* bufferOffset(size_t bytes) {
    return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

template <typename Item>
void fillArrayBuffer(const GlBuffer& buffer, std::span<const Item> items, GLenum usage = GL_STATIC_DRAW) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(items.size_bytes()), items.data(), usage);
}

// Feeds an attribute from the array buffer now bound, which holds `Item`s.
template <typename Item>
void feedAttribute(GLuint location, GLint size, GLenum type, bool normalised, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, type, normalised, sizeof(Item), bufferOffset(offset));
}

}  // namespace bspwalk
