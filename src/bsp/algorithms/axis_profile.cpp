#include "bsp/algorithms/axis_profile.h"

#include <algorithm>

namespace bspwalk {

void AxisProfile::sort() {
    std::ranges::sort(lows_);
    std::ranges::sort(highs_);
    std::ranges::sort(flats_);
    for (size_t i = 1; i < flats_.size(); ++i) flats_[i].second += flats_[i - 1].second;
}

AxisProfile::Score AxisProfile::at(double coordinate) const {
    const auto place = &std::pair<double, double>::first;
    const auto first = std::ranges::lower_bound(flats_, coordinate - tolerance_, {}, place);
    const auto last = std::ranges::upper_bound(first, flats_.end(), coordinate + tolerance_, {}, place);
    const auto areaBefore = [&](auto at) { return at == flats_.begin() ? 0 : std::prev(at)->second; };
    const int ended = int(std::ranges::upper_bound(highs_, coordinate + tolerance_) - highs_.begin());
    const int toCome = int(lows_.end() - std::ranges::lower_bound(lows_, coordinate - tolerance_));
    return {ended + int(first - flats_.begin()), toCome + int(flats_.end() - last),
            std::max(0, int(lows_.size()) - ended - toCome), int(last - first), areaBefore(last) - areaBefore(first)};
}

std::vector<double> AxisProfile::stops(bool withEnds) const {
    std::vector<double> stops;
    stops.reserve(flats_.size() + (withEnds ? 2 * lows_.size() : 0));
    for (const auto& [coordinate, area] : flats_) stops.push_back(coordinate);
    for (const std::vector<double>* ends : {&lows_, &highs_}) {
        if (!withEnds) break;
        const auto middle = stops.insert(stops.end(), ends->begin(), ends->end());
        std::inplace_merge(stops.begin(), middle, stops.end());
    }
    size_t kept = 0;
    for (const double stop : stops) {
        if (kept == 0 || stop > stops[kept - 1] + tolerance_ / 8) stops[kept++] = stop;
    }
    stops.resize(kept);
    return stops;
}

}  // namespace bspwalk
