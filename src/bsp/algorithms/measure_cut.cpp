#include "bsp/algorithms/measure_cut.h"

#include <algorithm>
#include <limits>

namespace bspwalk {

// The lemma proves that some segment's coordinate will do, so the one whose greater side is least does.
double chooseMeasureCut(std::span<const AxisProfile> families,
                        const std::function<void(double, double, double)>& onScored) {
    double best = 0;
    std::pair<double, int> bestRank{std::numeric_limits<double>::infinity(), 0};
    for (const AxisProfile& candidates : families) {
        for (const double coordinate : candidates.stops(false)) {
            double below = 1;
            double above = 1;
            int imbalance = 0;
            for (const AxisProfile& family : families) {
                const AxisProfile::Score score = family.at(coordinate);
                below *= score.below;
                above *= score.above;
                imbalance += score.below - score.above;
            }
            if (onScored) onScored(coordinate, below, above);
            const std::pair rank(std::max(below, above), std::abs(imbalance));
            if (rank >= bestRank) continue;
            bestRank = rank;
            best = coordinate;
        }
    }
    return best;
}

}  // namespace bspwalk
