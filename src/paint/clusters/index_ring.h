#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

namespace bspwalk {

// An IndexRing shares out a buffer of indices, of which each frame writes one stretch after the last frame's. Positions
// count all that has ever been written, without wrapping round, and so tell how old something is.
class IndexRing {
public:
    // Returns whether the ring is large enough for a frame that reads and writes at most so many indices. With room for
    // four, what one frame wrote is young enough for the next, even if that skips the ring's end.
    bool holds(uint64_t indices) const { return capacity_ >= 4 * indices; }

    // Forgets all that it had, and makes it large enough for such frames.
    void remake(uint64_t indices) {
        capacity_ = std::max(capacity_, 5 * indices);
        head_ = (head_ / capacity_ + 1) * capacity_;
        forget();
    }

    void forget() { oldest_ = head_; }

    void beginFrame(uint64_t maxIndices) {
        if (head_ % capacity_ + maxIndices > capacity_) head_ += capacity_ - head_ % capacity_;
        start_ = head_;
        maxAge_ = capacity_ - maxIndices;
    }

    void noteWritten(uint64_t indicesOfThisFrame) { head_ = start_ + indicesOfThisFrame; }

    // Returns whether what is at this position may still be used. Things that were written together are given up at
    // ages that differ with their `hash`, so that no one frame must write them all again.
    bool keeps(uint64_t position, uint64_t hash) const {
        return position >= oldest_ && 64 * start_ < 64 * position + (40 + hash % 16) * maxAge_;
    }

    uint64_t capacity() const { return capacity_; }
    uint64_t start() const { return start_; }  // of this frame's stretch
    uint32_t indexOf(uint64_t position) const { return uint32_t(position % capacity_); }

private:
    uint64_t capacity_ = 0;
    uint64_t start_ = 0;
    uint64_t head_ = 0;
    uint64_t oldest_ = 0;
    uint64_t maxAge_ = 0;
};

}  // namespace bspwalk
