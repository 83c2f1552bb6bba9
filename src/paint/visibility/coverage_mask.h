#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <vector>

#include "geometry/lanes.h"
#include "paint/visibility/paint_list.h"

namespace bspwalk {

// This occlusion-culling mask has a bit for each pixel of a vertical band, set once something opaque covers it. Bits
// are kept in tiles of 32 by 8, one vector each, and each row of tiles has a word that tells which are not full.
//
// Pixel centres are at whole coordinates. The mask never knows exactly how the rasteriser will round, so it errs both
// ways by a `snapError`: a polygon reaches every pixel that it might cover, and sets only those that it must.
class CoverageMask {
public:
    static constexpr int kTileWidth = 32;
    static constexpr int kTileHeight = kLanes;
    static constexpr int kMaxColumns = 64;
    // kFar pixels is beyond any picture. Spans are found without branches: a bound that does not apply is moved this
    // far out, or twice as far, and so never wins a comparison. Infinity would not do, since it cancels to NaN.
    static constexpr float kFar = 1e9F;

    void reset(int width, int height);
    // Marks every pixel outside `ranges` as covered. They are in the whole picture's pixels; the band starts at `left`.
    void coverAllBut(std::span<const PixelRange> ranges, int left);
    bool full() const { return openTiles_ == 0; }
    // Appends a few ranges that hold every clear pixel.
    void findGaps(int left, std::vector<PixelRange>& gaps) const;

    // Returns the pixels whose centres are within {left, bottom, -right, -top} grown by `margin`.
    BSPWALK_INLINE PixelRange pixelsWithin(const Floats4& bounds, float margin) const {
        const Floats4 edges = (bounds - margin) * Floats4{1, 1, -1, -1} + 1.0F;
        const Ints4 pixels = __builtin_convertvector(lesser(greater(edges, Floats4{}), limits_), Ints4);
        return {pixels[0], pixels[1], pixels[2], pixels[3]};
    }

    // Returns whether any pixel of `range` is not yet covered. `range` must not be empty.
    BSPWALK_INLINE bool anyClear(const PixelRange& range) const {
        const uint64_t columns = columnsOf(range);
        for (int row = range.bottom >> kRowShift; row <= (range.top - 1) >> kRowShift; ++row) {
            uint64_t open = open_[row] & columns;
            if (open == 0) continue;
            const Ints y = kLaneNumbers + row * kTileHeight;
            const auto rows = (Bits)((y >= range.bottom) & (y < range.top));
            for (; open != 0; open &= open - 1) {
                const int column = std::countr_zero(open);
                const int x = column * kTileWidth;
                const auto bits = uint32_t(bitsFrom(range.left - x) & ~bitsFrom(range.right - x));
                if (anyBit(~tiles_[row * columns_ + column].rows & rows & bits)) return true;
            }
        }
        return false;
    }

    // A convex polygon's edge, ready to be crossed with rows of pixels.
    struct Edge {
        float x;  // of its start
        float y;
        float slope;
        float slack;  // how far sideways the snap error can move it; a level edge is anywhere between its ends
        float left;
        float right;
        float bottom;
        float top;
        bool boundsLeft;
    };

    static BSPWALK_INLINE Edge makeEdge(float x0, float y0, float x1, float y1, bool anticlockwise, float snapError) {
        const float rise = y1 - y0;
        const bool level = std::abs(rise) < 1e-6F;
        const float slope = level ? 0 : (x1 - x0) / rise;
        return {x0,
                y0,
                slope,
                level ? kFar : snapError * (1 + std::abs(slope)),
                std::min(x0, x1) - snapError,
                std::max(x0, x1) + snapError,
                std::min(y0, y1) - snapError,
                std::max(y0, y1) + snapError,
                (rise < 0) == anticlockwise};
    }

    // Rasterises a polygon, and returns a range round the clear pixels that it reaches, which may be empty. If it is
    // `opaque`, the pixels that it covers are set. `range` must be pixelsWithin(bounds, snapError).
    BSPWALK_INLINE PixelRange paint(std::span<const Edge> edges, const Floats4& bounds, const PixelRange& range,
                                    float snapError, bool opaque) {
        const uint64_t columns = columnsOf(range);
        const bool wide = range.right - range.left > 3 * kTileWidth;
        uint64_t columnsReached = 0;
        PixelRange reached = kNoPixels;
        for (int row = range.bottom >> kRowShift; row <= (range.top - 1) >> kRowShift; ++row) {
            uint64_t open = open_[row] & columns;
            if (open == 0) continue;
            const Spans spans = cross(edges, row, bounds[1] + snapError, -bounds[3] - snapError);
            if (wide) {
                const Floats4 extent{minLane(spans.outerLeft), 0, minLane(-spans.outerRight), 0};
                const PixelRange narrowed = pixelsWithin(extent, 0);
                open &= narrowed.left < narrowed.right ? columnsOf(narrowed) : 0;
            }
            const Ints outerLeft = firstPixelAfter(spans.outerLeft);
            const Ints outerRight = firstPixelAfter(spans.outerRight);
            const Ints innerLeft = firstPixelAfter(spans.innerLeft);
            const Ints innerRight = firstPixelAfter(spans.innerRight);
            for (; open != 0; open &= open - 1) {
                const int column = std::countr_zero(open);
                const int x = column * kTileWidth;
                Bits& tile = tiles_[row * columns_ + column].rows;
                if (!anyBit(bitsFrom(outerLeft - x) & ~bitsFrom(outerRight - x) & ~tile)) continue;
                if (!opaque && !wide) return range;
                columnsReached |= uint64_t{1} << column;
                reached.bottom = std::min(reached.bottom, row * kTileHeight);
                reached.top = (row + 1) * kTileHeight;
                if (!opaque) continue;
                tile |= bitsFrom(innerLeft - x) & ~bitsFrom(innerRight - x);
                const bool filled = !anyBit(~tile);
                open_[row] &= ~(uint64_t{filled} << column);
                openTiles_ -= filled;
            }
        }
        reached.left = std::countr_zero(columnsReached) * kTileWidth;
        reached.right = int(std::bit_width(columnsReached)) * kTileWidth;
        return reached.within(range);
    }

private:
    static constexpr int kColumnShift = std::countr_zero(unsigned{kTileWidth});
    static constexpr int kRowShift = std::countr_zero(unsigned{kTileHeight});
    static constexpr Ints kLaneNumbers{0, 1, 2, 3, 4, 5, 6, 7};

    struct alignas(32) Tile {
        Bits rows;
    };
    // Spans bound eight rows: the outer span is where the polygon might be, and the inner where it must be.
    struct Spans {
        Floats outerLeft;
        Floats outerRight;
        Floats innerLeft;
        Floats innerRight;
    };

    // Each edge counts only in its own rows, so the direction of a very short one, which is noise, does no harm.
    static BSPWALK_INLINE Spans cross(std::span<const Edge> edges, int row, float innerBottom, float innerTop) {
        const Floats y = __builtin_convertvector(kLaneNumbers + row * kTileHeight, Floats);
        const Floats far = spread(kFar);
        // Where the polygon might be starts empty and grows; where it must be starts whole and shrinks.
        Spans spans{.outerLeft = far, .outerRight = -far, .innerLeft = -far, .innerRight = far};
        for (const Edge& edge : edges) {
            const Floats x = edge.x + (y - edge.y) * edge.slope;
            // This pushes the edge out of the way in rows that it does not reach.
            const Floats absent = ((y >= edge.bottom) & (y <= edge.top)) ? Floats{} : far + far;
            const Floats left = greater(x - edge.slack, spread(edge.left)) + absent;
            const Floats right = lesser(x + edge.slack, spread(edge.right)) - absent;
            spans.outerLeft = lesser(spans.outerLeft, left);
            spans.outerRight = greater(spans.outerRight, right);
            spans.innerLeft = greater(spans.innerLeft, right - (edge.boundsLeft ? 0 : 2 * kFar));
            spans.innerRight = lesser(spans.innerRight, left + (edge.boundsLeft ? 2 * kFar : 0));
        }
        spans.innerLeft = ((y > innerBottom) & (y < innerTop)) ? greater(spans.innerLeft, spans.outerLeft) : far;
        spans.innerRight = lesser(spans.innerRight, spans.outerRight);
        return spans;
    }

    BSPWALK_INLINE Ints firstPixelAfter(const Floats& x) const {
        return __builtin_convertvector(lesser(greater(x + 1.0F, Floats{}), spread(limits_[0])), Ints);
    }

    // These return a mask of the bits from `first` up.
    static BSPWALK_INLINE uint64_t bitsFrom(int first) { return ~uint64_t{0} << std::clamp(first, 0, kTileWidth); }
    static BSPWALK_INLINE Bits bitsFrom(const Ints& first) {
        return (Bits)(first < kTileWidth) << (Bits)(greater(first, Ints{}) & (kTileWidth - 1));
    }

    static BSPWALK_INLINE uint64_t columnsOf(const PixelRange& range) {
        return ~uint64_t{0} << (range.left >> kColumnShift) &
               ~uint64_t{0} >> (kMaxColumns - 1 - ((range.right - 1) >> kColumnShift));
    }

    std::vector<Tile> tiles_;
    std::vector<uint64_t> open_;
    Floats4 limits_{};
    int columns_ = 0;
    int openTiles_ = 0;
};

}  // namespace bspwalk
