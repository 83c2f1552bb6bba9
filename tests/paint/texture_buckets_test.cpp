#include "paint/model/texture_buckets.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace bspwalk {
namespace {

// Each is a count and a side. The result is the side that the first of each gets.
std::vector<int> sidesGiven(std::initializer_list<std::pair<size_t, int>> groups, size_t bucketCount) {
    std::vector<Image> images;
    std::vector<uint32_t> firsts;
    for (const auto& [count, side] : groups) {
        firsts.push_back(images.size());
        images.insert(images.end(), count, Image{side, side});
    }
    const std::vector<TextureBucket> buckets = sortIntoBuckets(images);
    EXPECT_EQ(buckets.size(), bucketCount);
    std::vector<int> sides;
    for (const uint32_t first : firsts) {
        for (const TextureBucket& bucket : buckets) {
            sides.insert(sides.end(), std::ranges::count(bucket.images, first), bucket.side);
        }
    }
    return sides;
}

TEST(TextureBuckets, OneServesWhileItFitsAndThenTheLargeStaySharp) {
    EXPECT_EQ(sidesGiven({{1, 2048}, {10, 4}}, 1), (std::vector{2048, 2048}));
    EXPECT_EQ(sidesGiven({{1, 2048}, {64, 4}}, 2), (std::vector{2048, 4}));
    EXPECT_EQ(sidesGiven({{2, 4096}, {60, 512}, {900, 8}}, 3), (std::vector{4096, 512, 8}));
    EXPECT_EQ(sidesGiven({{1, 2048}, {300, 512}}, 2), (std::vector{2048, 256}));
}

}  // namespace
}  // namespace bspwalk
