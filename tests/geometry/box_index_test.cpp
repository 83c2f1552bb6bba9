#include "geometry/box_index.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

TEST(PointIndex, FindsWhatASearchOfEveryPointFinds) {
    Random random(2);
    std::vector<Vec3> points(500);
    for (Vec3& point : points) point = random.inside({Vec3(0), Vec3(1)});
    const PointIndex index(points);
    for (size_t i = 0; i < 50; ++i) {
        std::vector<Vec3> found;
        index.findNearSegment(points[i], points[i + 50], 0.1, found);
        const auto near = [&](const Vec3& p) { return distanceToSegment(p, points[i], points[i + 50]) <= 0.1; };
        EXPECT_EQ(std::ssize(found), std::ranges::count_if(points, near));
        EXPECT_TRUE(std::ranges::all_of(found, near));
    }
}

}  // namespace
}  // namespace bspwalk
