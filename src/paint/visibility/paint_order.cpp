#include "paint/visibility/paint_order.h"

#include <algorithm>
#include <numeric>

#include "base/parallel.h"
#include "paint/visibility/band_walker.h"

namespace bspwalk {

PaintOrder::PaintOrder() = default;
PaintOrder::~PaintOrder() = default;

const PaintList& PaintOrder::find(const PosedModel& model, const Projection& projection, const WalkSettings& settings) {
    constexpr int kMaxThreads = 8;  // each band repeats the top of the tree
    divide(projection.width, std::min(threadCount(), kMaxThreads));
    const auto walk = [&](size_t index) { walkBand(model, projection, settings, bands_[index]); };
    forEachRun(bands_.size(), 1, [&walk](size_t index, size_t /*end*/) { walk(index); });
    gather();
    return list_;
}

void PaintOrder::divide(int width, size_t count) {
    constexpr size_t kWidth = CoverageMask::kTileWidth;
    constexpr size_t kWidest = CoverageMask::kMaxColumns;
    const size_t columns = (width + kWidth - 1) / kWidth;
    effort_.resize(columns, 1);
    bands_.resize(std::clamp(count, (columns + kWidest - 1) / kWidest, columns));
    uint64_t effortLeft = std::accumulate(effort_.begin(), effort_.end(), uint64_t{0});
    size_t column = 0;
    for (size_t index = 0; index < bands_.size(); ++index) {
        const size_t later = bands_.size() - 1 - index;
        const size_t first = column;
        const uint64_t share = effortLeft / (later + 1);
        uint64_t taken = 0;
        do {
            taken += effort_[column++];
        } while (column - first < kWidest && columns - column > later &&
                 (columns - column > later * kWidest || taken + effort_[column] / 2 < share));
        effortLeft -= taken;
        bands_[index].left = int(first * kWidth);
        bands_[index].width = std::min(width, int(column * kWidth)) - bands_[index].left;
    }
}

// A fragment has the same rank in every band, so the bands' lists merge into one.
void PaintOrder::gather() {
    list_.items.clear();
    list_.gaps.clear();
    list_.probeShows.assign(bands_[0].probeShows.size(), 0);
    for (const Band& band : bands_) {
        band.mask.findGaps(band.left, list_.gaps);
        for (int x = 0; x < band.width; x += CoverageMask::kTileWidth) {
            effort_[(band.left + x) / CoverageMask::kTileWidth] = band.effort[x / CoverageMask::kTileWidth] + 1;
        }
        std::ranges::transform(band.probeShows, list_.probeShows, list_.probeShows.begin(), std::bit_or());
        merged_.clear();
        auto earlier = list_.items.begin();
        for (auto item = band.items.rbegin(); item != band.items.rend(); ++item) {
            while (earlier != list_.items.end() && earlier->rank > item->rank) merged_.push_back(*earlier++);
            merged_.push_back(*item);
            if (earlier != list_.items.end() && earlier->rank == item->rank) {
                merged_.back().pixels += earlier->pixels;
                merged_.back().show(item->shown().joined(earlier++->shown()));
            }
        }
        merged_.insert(merged_.end(), earlier, list_.items.end());
        list_.items.swap(merged_);
    }
}

}  // namespace bspwalk
