#pragma once

#include <cstddef>
#include <span>

#include "gl/object.h"

namespace bspwalk {

// These two are glBufferData and glBufferSubData, on the buffer that is bound to `target`. `data` may be null.
void allocateBuffer(GLenum target, size_t bytes, const void* data, GLenum usage);
void writeBuffer(GLenum target, size_t offset, std::span<const std::byte> bytes);

// Returns how many bytes this thread has sent through those.
size_t bytesUploaded();

// A StreamBuffer takes data that a frame uses once. Each write goes after the last, in storage that holds many, and
// when that is full it is orphaned. So no write touches what the card may still be reading.
class StreamBuffer {
public:
    explicit StreamBuffer(GLenum target) : target_(target) {}

    // Leaves the buffer bound, and returns the offset at which the bytes are.
    size_t write(std::span<const std::byte> bytes);
    GLuint name() const { return buffer_.name(); }

private:
    GLenum target_;
    GlBuffer buffer_;
    size_t capacity_ = 0;
    size_t head_ = 0;
};

}  // namespace bspwalk
