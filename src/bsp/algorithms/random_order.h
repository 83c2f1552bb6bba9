#pragma once

#include <algorithm>
#include <vector>

#include "geometry/random.h"

namespace bspwalk {

// An algorithm takes item i at the turn mixBits(seed, i), and only compares turns. An explanation needs their ranks.
class RandomOrder {
public:
    RandomOrder(size_t items, uint64_t seed) : turns_(items) {
        for (size_t item = 0; item < items; ++item) turns_[item] = mixBits(seed, item);
        std::ranges::sort(turns_);
    }

    size_t size() const { return turns_.size(); }
    // Returns the rank of a turn among all the items' turns, counted from 1.
    double rankOf(uint64_t turn) const { return double(std::ranges::lower_bound(turns_, turn) - turns_.begin() + 1); }

private:
    std::vector<uint64_t> turns_;
};

}  // namespace bspwalk
