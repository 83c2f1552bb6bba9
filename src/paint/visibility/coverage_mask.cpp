#include "paint/visibility/coverage_mask.h"

#include "base/assertion.h"

namespace bspwalk {

void CoverageMask::reset(int width, int height) {
    columns_ = (width + kTileWidth - 1) / kTileWidth;
    BSPWALK_ASSERT(columns_ >= 1 && columns_ <= kMaxColumns);
    const int rows = (height + kTileHeight - 1) / kTileHeight;
    limits_ = Floats4{float(width), float(height), float(width), float(height)};
    openTiles_ = columns_ * rows;
    open_.assign(rows, ~uint64_t{0} >> (kMaxColumns - columns_));
    tiles_.assign(openTiles_, Tile{});

    // What overhangs the picture counts as covered, so that the tiles along its edges can fill.
    const auto overhang = uint32_t(bitsFrom(width - (columns_ - 1) * kTileWidth));
    for (int row = 0; row < rows; ++row) tiles_[(row + 1) * columns_ - 1].rows |= overhang;
    const auto above = (Bits)(kLaneNumbers + (rows - 1) * kTileHeight >= height);
    for (int column = 0; column < columns_; ++column) tiles_[(rows - 1) * columns_ + column].rows |= above;
}

void CoverageMask::coverAllBut(std::span<const PixelRange> ranges, int left) {
    std::ranges::fill(tiles_, Tile{~Bits{}});
    std::ranges::fill(open_, 0);
    for (const PixelRange& whole : ranges) {
        const PixelRange range{std::max(whole.left - left, 0), whole.bottom,
                               std::min(whole.right - left, int(limits_[0])), whole.top};
        for (int y = range.bottom; y < range.top && !range.empty(); ++y) {
            open_[y >> kRowShift] |= columnsOf(range);
            for (int column = range.left >> kColumnShift; column * kTileWidth < range.right; ++column) {
                const int x = column * kTileWidth;
                tiles_[(y >> kRowShift) * columns_ + column].rows[y % kTileHeight] &=
                    ~uint32_t(bitsFrom(range.left - x) & ~bitsFrom(range.right - x));
            }
        }
    }
    openTiles_ = 0;
    for (const uint64_t row : open_) openTiles_ += std::popcount(row);
}

void CoverageMask::findGaps(int left, std::vector<PixelRange>& gaps) const {
    constexpr size_t kMaxGaps = 5;
    const size_t rowsToAGap = (open_.size() + kMaxGaps - 1) / kMaxGaps;
    for (size_t first = 0; first < open_.size(); first += rowsToAGap) {
        PixelRange gap = kNoPixels;
        for (size_t row = first; row < std::min(first + rowsToAGap, open_.size()); ++row) {
            if (open_[row] == 0) continue;
            gap = gap.joined({std::countr_zero(open_[row]) * kTileWidth, int(row) * kTileHeight,
                              int(std::bit_width(open_[row])) * kTileWidth, int(row + 1) * kTileHeight});
        }
        if (!gap.empty()) gaps.push_back(gap.movedBy(left, 0));
    }
}

}  // namespace bspwalk
