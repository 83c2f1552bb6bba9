#pragma once

#include <array>
#include <vector>

#include "bsp/splitter.h"

namespace bspwalk {

// A Partitioner sorts pieces to the sides of cuts, and owns the corners of those that it makes. It serves one thread at
// a time, but its pieces may pass to another, so every partitioner must live to the end of the build.
class Partitioner {
public:
    explicit Partitioner(const Scene& scene) : scene_(scene) {}

    Piece wholeFace(uint32_t face);
    // Makes a piece whose corners are copied to `room`, or to newly allocated storage if that is null.
    Piece makePiece(uint32_t face, std::span<const LabelledCorner> corners, LabelledCorner* room = nullptr);

    // Leaves in `pieces` those in front of the cut, and appends the others to `back` and `coplanar`, keeping their
    // order. Returns how many it split.
    uint32_t partition(const Cut& cut, std::vector<Piece>& pieces, std::vector<Piece>& back,
                       std::vector<Piece>& coplanar);

    // Returns how many pieces of each object have been split, or an empty list if none has.
    std::span<const uint32_t> splitsOfObjects() const { return splitsOfObjects_; }

private:
    Side settle(Piece& piece, const Plane& plane) const;
    LabelledCorner* allocate(size_t corners);

    const Scene& scene_;
    std::vector<std::vector<LabelledCorner>> blocks_;
    std::array<std::vector<LabelledCorner*>, 16> spare_;  // free lists of corner storage, by size
    std::vector<LabelledCorner> front_;
    std::vector<LabelledCorner> back_;
    std::vector<uint32_t> splitsOfObjects_;
};

}  // namespace bspwalk
