#pragma once

#include <span>
#include <vector>

namespace bspwalk {

// Given each item's distance from the middle of them all, marks the outliers: a minority that is at least eight times
// as far as everything else. Items at distance 0 are not counted, and are never outliers.
std::vector<bool> findOutliers(std::span<const double> reaches);

// Returns the median; of an even count, the upper of the middle two. `values` must not be empty.
double median(std::vector<double> values);

}  // namespace bspwalk
