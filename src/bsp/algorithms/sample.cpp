#include "bsp/algorithms/sample.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace bspwalk {
namespace {

// A sum of Block::counts has the number of pieces in its low bits, and their length above those.
constexpr int kCountBits = 14;
constexpr int kCountMask = (1 << kCountBits) - 1;
constexpr float kWholeLength = 1 << 16;
static_assert(Sample::kMaxPieces <= kCountMask && (kWholeLength + Sample::kMaxPieces) * (kCountMask + 1) < 0x1p31);

// All ones in the lane of each piece that has a corner beyond the tolerance on that side.
struct Reaches {
    Ints front;
    Ints back;
};

// Sign bits stand in for comparisons, which older processors cannot make on eight lanes.
BSPWALK_INLINE Reaches reachesOf(std::span<const Sample::Corner> corners, const glm::vec4& plane, float tolerance) {
    Ints front{};
    Ints back{};
    for (const auto& [corner] : corners) {
        const Floats distance = corner[0] * plane.x + corner[1] * plane.y + corner[2] * plane.z;
        front |= (Ints)(plane.w + tolerance - distance);
        back |= (Ints)(distance - (plane.w - tolerance));
    }
    return {front >> 31, back >> 31};
}

BSPWALK_INLINE int sumOfLanes(const Ints& v) {
    const Ints4 half = __builtin_shufflevector(v, v, 0, 1, 2, 3) + __builtin_shufflevector(v, v, 4, 5, 6, 7);
    const Ints4 quarter = half + __builtin_shufflevector(half, half, 2, 3, 0, 1);
    return quarter[0] + quarter[1];
}

// The sums of Block::counts in front, at the back, and split.
BSPWALK_FOR_EACH_PROCESSOR std::array<int, 3> tallyBlocks(std::span<const Sample::Block> blocks,
                                                          const Sample::Corner* next, const glm::vec4& plane,
                                                          float tolerance) {
    Ints reachFront{};
    Ints reachBack{};
    Ints reachBoth{};
    for (const Sample::Block& block : blocks) {
        const auto [front, back] = reachesOf({next, block.corners}, plane, tolerance);
        next += block.corners;
        reachFront += front & block.counts;
        reachBack += back & block.counts;
        reachBoth += front & back & block.counts;
    }
    return {sumOfLanes(reachFront - reachBoth), sumOfLanes(reachBack - reachBoth), sumOfLanes(reachBoth)};
}

BSPWALK_FOR_EACH_PROCESSOR int countSplitsAt(std::span<const Sample::Block> blocks, const Sample::Corner* next,
                                             const glm::vec4& plane, float tolerance, const Piece& piece) {
    const glm::vec3 low = piece.low + tolerance;
    const glm::vec3 high = piece.high - tolerance;
    Ints splits{};
    for (const Sample::Block& block : blocks) {
        Ints overlap = ~Ints{};
        for (int axis = 0; axis < 3; ++axis) {
            overlap &= (Ints)(block.low[axis] - high[axis]) & (Ints)(low[axis] - block.high[axis]);
        }
        overlap = (overlap >> 31) & block.used;
        if (anyBit((Bits)overlap)) {
            const auto [front, back] = reachesOf({next, block.corners}, plane, tolerance);
            splits += front & back & overlap;
        }
        next += block.corners;
    }
    return sumOfLanes(splits);
}

BSPWALK_FOR_EACH_PROCESSOR void collectMeeting(std::span<const Sample::Block> blocks, const Sample::Corner* next,
                                               const glm::vec4& plane, float tolerance,
                                               std::span<const Piece* const> pieces, std::vector<const Piece*>& found) {
    size_t first = 0;
    for (const Sample::Block& block : blocks) {
        const auto [front, back] = reachesOf({next, block.corners}, plane, -tolerance);
        const Ints meeting = front & back & block.used;
        for (int lane = anyBit((Bits)meeting) ? 0 : kLanes; lane < kLanes; ++lane) {
            if (meeting[lane] != 0) found.push_back(pieces[first + lane]);
        }
        next += block.corners;
        first += kLanes;
    }
}

}  // namespace

void Sample::draw(const Cell& cell, size_t wanted, Random& random) {
    constexpr uint32_t kMaxCorners = 16;
    const size_t total = cell.pieces.size();
    count_ = std::min({wanted, total, kMaxPieces});
    const bool all = size_t(count_) == total;
    box_ = {};
    origin_ = cell.pieces[total / 2].firstCorner->point;
    tolerance_ = cell.scene.tolerance;
    blocks_.clear();
    pieces_.resize(count_);
    size_t used = 0;
    for (size_t start = 0; start < size_t(count_); start += kLanes) {
        const Piece** pieces = &pieces_[start];
        Block& block = blocks_.emplace_back();
        const size_t lanes = std::min<size_t>(kLanes, count_ - start);
        for (size_t lane = 0, i = start; lane < lanes; ++lane, ++i) {
            const size_t first = all ? i : i * total / count_;
            pieces[lane] = &cell.pieces[all ? i : first + random.below((i + 1) * total / count_ - first)];
            box_.add(Box{pieces[lane]->low, pieces[lane]->high});
            block.used[lane] = 1;
            for (int axis = 0; axis < 3; ++axis) {
                block.low[axis][lane] = pieces[lane]->low[axis];
                block.high[axis][lane] = pieces[lane]->high[axis];
            }
            block.corners = std::max<uint32_t>(block.corners, pieces[lane]->cornerCount);
        }
        block.corners = std::min<uint32_t>(block.corners, kMaxCorners);
        if (corners_.size() < used + block.corners) corners_.resize(2 * (used + block.corners));
        for (size_t lane = 0; lane < lanes; ++lane) {
            const std::span<const LabelledCorner> own = pieces[lane]->corners();
            for (size_t k = 0; k < block.corners; ++k) {
                const size_t place =
                    own.size() > block.corners ? k * own.size() / block.corners : std::min(k, own.size() - 1);
                for (int axis = 0; axis < 3; ++axis) {
                    corners_[used + k].coordinates[axis][lane] = own[place].point[axis] - origin_[axis];
                }
            }
        }
        used += block.corners;
    }
    weighByLength();
}

void Sample::weighByLength() {
    double whole = 0;
    for (const Piece* piece : pieces_) whole += glm::distance(piece->low, piece->high);
    const double scale = whole > 0 ? kWholeLength / whole : 0;
    for (size_t i = 0; i < pieces_.size(); ++i) {
        const int length = int(scale * glm::distance(pieces_[i]->low, pieces_[i]->high));
        blocks_[i / kLanes].counts[i % kLanes] = length << kCountBits | 1;
    }
    meanLength_ = kWholeLength / float(count_);
}

Tally Sample::tally(const Plane& plane) const {
    const auto [front, back, split] = tallyBlocks(blocks_, corners_.data(), aboutOrigin(plane), tolerance_);
    const auto lengthOf = [&](int sum) { return float(sum >> kCountBits) / meanLength_; };
    return {front & kCountMask, back & kCountMask, split & kCountMask, count_ - ((front + back + split) & kCountMask),
            lengthOf(front),    lengthOf(back),    lengthOf(split)};
}

int Sample::splitsAt(const Plane& plane, const Piece& piece) const {
    return countSplitsAt(blocks_, corners_.data(), aboutOrigin(plane), tolerance_, piece);
}

void Sample::findMeeting(const Plane& plane, std::vector<const Piece*>& found) const {
    found.clear();
    collectMeeting(blocks_, corners_.data(), aboutOrigin(plane), tolerance_, pieces_, found);
}

}  // namespace bspwalk
