#include "gl/stream_buffer.h"

#include <algorithm>

namespace bspwalk {
namespace {

thread_local size_t bytesOfThisThread = 0;

}  // namespace

void allocateBuffer(GLenum target, size_t bytes, const void* data, GLenum usage) {
    glBufferData(target, GLsizeiptr(bytes), data, usage);
    if (data != nullptr) bytesOfThisThread += bytes;
}

void writeBuffer(GLenum target, size_t offset, std::span<const std::byte> bytes) {
    if (bytes.empty()) return;
    glBufferSubData(target, GLintptr(offset), GLsizeiptr(bytes.size()), bytes.data());
    bytesOfThisThread += bytes.size();
}

size_t bytesUploaded() { return bytesOfThisThread; }

size_t StreamBuffer::write(std::span<const std::byte> bytes) {
    constexpr size_t kMinCapacity = size_t{2} << 20U;
    constexpr size_t kMaxSpare = size_t{16} << 20U;
    glBindBuffer(target_, buffer_.name());
    if (head_ + bytes.size() >= capacity_) {
        const size_t needed = bytes.size() + std::min(7 * bytes.size(), kMaxSpare);
        if (capacity_ < needed / 2 || capacity_ <= bytes.size()) capacity_ = needed;
        capacity_ = std::max(capacity_, kMinCapacity);
        allocateBuffer(target_, capacity_, nullptr, GL_STREAM_DRAW);
        head_ = 0;
    }
    writeBuffer(target_, head_, bytes);
    return std::exchange(head_, head_ + bytes.size());
}

}  // namespace bspwalk
