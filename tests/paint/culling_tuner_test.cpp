#include "paint/visibility/culling_tuner.h"

#include <gtest/gtest.h>

#include <cmath>

namespace bspwalk {
namespace {

TEST(CullingTuner, DropsTheMaskOnlyWhereDrawingIsNearlyFree) {
    const auto settleOn = [](double drawingCost) {
        CullingTuner tuner;
        for (int frame = 0; frame < 80; ++frame) {
            const Culling culling = tuner.cullingFor(frame % 8);
            const double coarseness = std::log2(culling.wholeSubtreeUpTo + 2.0);
            tuner.record(frame % 8, 10 / coarseness, 10 / coarseness + drawingCost * coarseness);
        }
        return tuner.cullingFor(0);
    };
    EXPECT_FALSE(settleOn(0.001).mask);
    EXPECT_TRUE(settleOn(10) == Culling{});
}

}  // namespace
}  // namespace bspwalk
