#include "paint/visibility/culling_tuner.h"

#include <gtest/gtest.h>

namespace bspwalk {
namespace {

// Each pair is the milliseconds to find the order, and of the whole frame.
bool settlesOnClusters(CullingTuner& tuner, glm::dvec2 masked, glm::dvec2 clustered, int* trials = nullptr) {
    for (int frame = 0; frame < 24; ++frame) {
        const bool clusters = tuner.cullingFor(frame % 8).clusters;
        if (trials != nullptr) *trials += int{clusters != tuner.cullingFor(0).clusters};
        const glm::dvec2 times = clusters ? clustered : masked;
        tuner.record(frame % 8, times.x, times.y);
    }
    return tuner.cullingFor(0).clusters;
}

TEST(CullingTuner, ACardKeepsToClustersUnlessTheyAreTooSlowAndComesBack) {
    CullingTuner tuner(true);
    int trials = 0;
    EXPECT_TRUE(settlesOnClusters(tuner, {1, 2}, {0.2, 6}, &trials));
    EXPECT_EQ(trials, 0);
    EXPECT_TRUE(settlesOnClusters(tuner, {170, 180}, {2, 30}));
    EXPECT_FALSE(settlesOnClusters(tuner, {3, 15}, {0.2, 40}));
    EXPECT_TRUE(settlesOnClusters(tuner, {1, 2}, {0.2, 6}));
}

TEST(CullingTuner, SoftwareKeepsTheMaskUnlessFindingTheOrderIsMostOfTheFrame) {
    CullingTuner tuner(false);
    int trials = 0;
    EXPECT_FALSE(settlesOnClusters(tuner, {2, 12}, {0.2, 8}, &trials));
    EXPECT_EQ(trials, 0);
    EXPECT_TRUE(settlesOnClusters(tuner, {30, 40}, {1, 20}));
    EXPECT_FALSE(settlesOnClusters(tuner, {2, 12}, {0.2, 25}));
}

}  // namespace
}  // namespace bspwalk
