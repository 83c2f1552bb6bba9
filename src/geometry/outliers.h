#pragma once

#include <span>
#include <vector>

namespace bspwalk {

// Given how far each thing reaches from the middle of them all, marks the outliers: a minority that reaches at least
// eight times as far as everything else. Things of no reach are not counted, and are no strays.
std::vector<bool> findOutliers(std::span<const double> reaches);

// The upper one, of an even number. `values` must not be empty.
double median(std::vector<double> values);

}  // namespace bspwalk
