#pragma once

#include <cstddef>
#include <vector>

namespace bspwalk {

constexpr size_t kSeriesLength = 240;

// Keeps the latest few hundred values, for a graph.
inline void remember(std::vector<float>& series, double value) {
    if (series.size() > kSeriesLength) series.erase(series.begin());
    series.push_back(float(value));
}

}  // namespace bspwalk
