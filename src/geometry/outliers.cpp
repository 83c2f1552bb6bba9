#include "geometry/outliers.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace bspwalk {

std::vector<bool> findOutliers(std::span<const double> reaches) {
    constexpr int kOctaves = 256;
    constexpr int kEmptyOctaves = 3;
    const auto octaveOf = [](double reach) {
        return reach > 0 ? std::clamp(std::ilogb(reach) + kOctaves / 2, 1, kOctaves - 1) : 0;
    };
    std::array<size_t, kOctaves + kEmptyOctaves> counts{};
    for (const double reach : reaches) ++counts[octaveOf(reach)];
    const size_t total = reaches.size() - counts[0];
    int last = 1;
    for (size_t within = 0; last < kOctaves - 1; ++last) {
        within += counts[last];
        const auto beyond = std::span(counts).subspan(last + 1, kEmptyOctaves);
        if (4 * within >= 3 * total && std::ranges::max(beyond) == 0) break;
    }
    std::vector<bool> outliers(reaches.size());
    for (size_t i = 0; i < reaches.size(); ++i) outliers[i] = octaveOf(reaches[i]) > last;
    return outliers;
}

double median(std::vector<double> values) {
    std::ranges::nth_element(values, values.begin() + std::ssize(values) / 2);
    return values[values.size() / 2];
}

}  // namespace bspwalk
