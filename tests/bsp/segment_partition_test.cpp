#include <gtest/gtest.h>
#include <cmath>

#include "bsp/segment_partition.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

std::vector<SegmentNode> partitionWithoutLimit(std::span<const AxisSegment> segments) {
    Progress progress;
    return partitionSegments(segments, SIZE_MAX, progress);
}

std::vector<AxisSegment> segmentGrid(int dimensions, int side) {
    std::vector<AxisSegment> segments;
    for (int axis = 0; axis < dimensions; ++axis) {
        for (int i = 0; i < int(std::pow(side, dimensions - 1)); ++i) {
            AxisSegment& segment =
                segments.emplace_back(AxisSegment{std::vector<double>(dimensions, -1), axis, double(side)});
            for (int k = 1, rest = i; k < dimensions; ++k, rest /= side) {
                segment.start[(axis + k) % dimensions] = rest % side + 0.1 * axis;
            }
        }
    }
    return segments;
}

// Checks that each fragment is in its node's cell and hyperplane, and that no length is lost.
size_t checkedFragments(const std::vector<AxisSegment>& segments) {
    const std::vector<SegmentNode> nodes = partitionWithoutLimit(segments);
    std::vector<std::vector<Vec2>> cells(nodes.size(), std::vector(segments[0].start.size(), Vec2(-99, 99)));
    double length = 0;
    size_t count = 0;
    for (size_t i = 0; i < nodes.size(); ++i) {
        const SegmentNode& node = nodes[i];
        if (node.below != kNoNode) (cells[node.below] = cells[i])[node.axis].y = node.coordinate;
        if (node.above != kNoNode) (cells[node.above] = cells[i])[node.axis].x = node.coordinate;
        for (const AxisSegment& fragment : node.fragments) {
            EXPECT_EQ(fragment.start[node.axis], node.coordinate);
            EXPECT_LE(fragment.end, cells[i][fragment.axis].y);
            for (size_t k = 0; k < fragment.start.size(); ++k) {
                EXPECT_EQ(std::clamp(fragment.start[k], cells[i][k].x, cells[i][k].y), fragment.start[k]);
            }
            length += fragment.end - fragment.start[fragment.axis];
            ++count;
        }
    }
    for (const AxisSegment& segment : segments) length -= segment.end - segment.start[segment.axis];
    EXPECT_NEAR(length, 0, 1e-6);
    return count;
}

TEST(SegmentPartition, KeepsToItsBoundInThreeFourAndFiveDimensions) {
    for (const auto& [dimensions, side] : {std::pair(3, 4), {3, 16}, {4, 3}, {4, 8}, {5, 2}, {5, 5}}) {
        // The product of the families' sizes, to the power 1 / (d - 1), is side^d.
        EXPECT_LE(checkedFragments(segmentGrid(dimensions, side)), dimensions * std::pow(side, dimensions));
    }
    EXPECT_GE(checkedFragments(segmentGrid(3, 16)), 15 * 15 * 15);
    std::vector<AxisSegment> twoFamilies = segmentGrid(3, 5);
    twoFamilies.resize(50);
    EXPECT_EQ(checkedFragments(twoFamilies), 50);
}

TEST(SegmentPartition, CutsAcrossTheSmallestFamilyUntilAllAreAlikeAndThenAcrossEachInTurn) {
    Random random(1);
    std::vector<AxisSegment> segments;
    for (const auto& [axis, count] : {std::pair(0, 200), {1, 50}, {2, 199}}) {
        for (int i = 0; i < count; ++i) {
            const Vec3 start = random.inside({Vec3(0), Vec3(1)}) - 2.0 * unitVector(axis);
            segments.push_back({{start.x, start.y, start.z}, axis, 2});
        }
    }
    const std::vector<SegmentNode> nodes = partitionWithoutLimit(segments);
    std::vector<int> axes;
    for (uint32_t node = 0; axes.size() < 6; node = nodes.at(node).below) axes.push_back(nodes.at(node).axis);
    EXPECT_EQ(axes, (std::vector{1, 1, 0, 2, 1, 0}));
}

TEST(SegmentPartition, RefusesSegmentsThatDifferInDimensionOrRunBackward) {
    const auto failureFor = [](const AxisSegment& second) {
        return failureOf([&] { partitionWithoutLimit(std::array{AxisSegment{{0, 0}, 0, 1}, second}); });
    };
    EXPECT_TRUE(failureFor({{0, 0, 0}, 0, 1}).starts_with("segment 1: it has 3 dimensions"));
    EXPECT_TRUE(failureFor({{0, 0}, 2, 1}).starts_with("segment 1: it must run up"));
    EXPECT_TRUE(failureFor({{0, 0}, 1, -1}).starts_with("segment 1: it must run up"));
}

}  // namespace
}  // namespace bspwalk
