#pragma once

#include <array>
#include <memory>
#include <vector>

#include "bsp/splitter.h"

namespace bspwalk {

// Sorts pieces to the sides of cuts, and owns the corners of those it makes. One serves one thread at a time, but
// its pieces may move on to another, so all of a build's must live to its end.
class Partitioner {
public:
    explicit Partitioner(const Scene& scene) : scene_(scene) {}

    Piece wholeFace(uint32_t face);
    // The corners are copied to `room`, or to new room if that is null.
    Piece makePiece(uint32_t face, std::span<const LabelledCorner> corners, LabelledCorner* room = nullptr);

    // Leaves in `pieces` those in front of the cut, and appends the others to `back` and `coplanar`, keeping their
    // order. Returns how many it split.
    uint32_t partition(const Cut& cut, std::vector<Piece>& pieces, std::vector<Piece>& back,
                       std::vector<Piece>& coplanar);

    // How many pieces of each object it has split; empty if none.
    std::span<const uint32_t> splitsOfObjects() const { return splitsOfObjects_; }

private:
    Side settle(Piece& piece, const Plane& plane) const;
    LabelledCorner* allocate(size_t corners);

    const Scene& scene_;
    std::vector<std::vector<LabelledCorner>> blocks_;
    std::array<std::vector<LabelledCorner*>, 16> spare_;  // room that splitting left over, by its size
    std::vector<LabelledCorner> front_;
    std::vector<LabelledCorner> back_;
    std::vector<uint32_t> splitsOfObjects_;
};

}  // namespace bspwalk
