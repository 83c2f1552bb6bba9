#pragma once

#include <cstdint>
#include <span>

#include "gl/object.h"
#include "gl/stream_buffer.h"

// These helpers set up the bound vertex array, and draw from it.
namespace bspwalk {

// OpenGL takes offsets into a buffer as pointers.
inline const void* bufferOffset(size_t bytes) {
    return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

template <typename Item>
void fillArrayBuffer(const GlBuffer& buffer, std::span<const Item> items, GLenum usage = GL_STATIC_DRAW) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
    allocateBuffer(GL_ARRAY_BUFFER, items.size_bytes(), items.data(), usage);
}

// Points a vertex attribute at `offset` in each `Item` of the bound array buffer.
template <typename Item>
void feedAttribute(GLuint location, GLint size, GLenum type, bool normalised, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, type, normalised, sizeof(Item), bufferOffset(offset));
}

inline void drawTriangles(size_t firstIndex, size_t indexCount) {
    glDrawElements(GL_TRIANGLES, GLsizei(indexCount), GL_UNSIGNED_INT, bufferOffset(firstIndex * sizeof(uint32_t)));
}

}  // namespace bspwalk
