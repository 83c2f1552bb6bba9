#include "bsp/algorithms/sample.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

// Sign bits stand in for comparisons, which older processors cannot make on eight lanes.
BSPWALK_FOR_EACH_PROCESSOR Tally tallyBlocks(std::span<const Sample::Block> blocks, const Sample::Corner* next,
                                             const glm::vec4& plane, float tolerance, int count) {
    Ints reachFront{};
    Ints reachBack{};
    Ints reachBoth{};
    for (const Sample::Block& block : blocks) {
        Ints front{};
        Ints back{};
        for (const Sample::Corner* end = next + block.corners; next != end; ++next) {
            const auto& corner = next->coordinates;
            const Floats distance = corner[0] * plane.x + corner[1] * plane.y + corner[2] * plane.z;
            front |= (Ints)(plane.w + tolerance - distance);
            back |= (Ints)(distance - (plane.w - tolerance));
        }
        front = (front >> 31) & block.used;
        back = (back >> 31) & block.used;
        reachFront += front;
        reachBack += back;
        reachBoth += front & back;
    }
    Tally tally;
    for (int lane = 0; lane < kLanes; ++lane) {
        tally.front += reachFront[lane] - reachBoth[lane];
        tally.back += reachBack[lane] - reachBoth[lane];
        tally.split += reachBoth[lane];
    }
    tally.coplanar = count - tally.front - tally.back - tally.split;
    return tally;
}

}  // namespace

void Sample::draw(const Cell& cell, size_t wanted, Random& random) {
    constexpr uint32_t kMostCorners = 16;
    const size_t total = cell.pieces.size();
    count_ = std::min({wanted, total, kMostPieces});
    const bool all = size_t(count_) == total;
    box_ = {};
    origin_ = cell.pieces[total / 2].firstCorner->point;
    tolerance_ = cell.scene.tolerance;
    blocks_.clear();
    size_t used = 0;
    for (size_t start = 0; start < size_t(count_); start += kLanes) {
        std::array<const Piece*, kLanes> pieces{};
        Block& block = blocks_.emplace_back();
        const size_t lanes = std::min<size_t>(kLanes, count_ - start);
        for (size_t lane = 0, i = start; lane < lanes; ++lane, ++i) {
            const size_t first = all ? i : i * total / count_;
            pieces[lane] = &cell.pieces[all ? i : first + random.below((i + 1) * total / count_ - first)];
            box_.add(Box{pieces[lane]->low, pieces[lane]->high});
            block.used[lane] = 1;
            block.corners = std::max<uint32_t>(block.corners, pieces[lane]->cornerCount);
        }
        block.corners = std::min<uint32_t>(block.corners, kMostCorners);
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
}

Tally Sample::tally(const Plane& plane) const {
    return tallyBlocks(blocks_, corners_.data(), glm::vec4(plane.normal, -plane.signedDistance(origin_)), tolerance_,
                       count_);
}

}  // namespace bspwalk
