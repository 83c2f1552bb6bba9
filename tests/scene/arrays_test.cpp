#include "scene/arrays.h"

#include <gtest/gtest.h>

#include "support/scenes.h"

namespace bspwalk {
namespace {

using Indices = std::vector<uint32_t>;

std::shared_ptr<const Scene> squareFrom(const Indices& indices, const Indices& counts = {}, const Indices& objects = {},
                                        double side = 2) {
    const std::array<Vec3, 4> positions{{{0, 0, 0}, {2, 0, 0}, {2, side, 0}, {0, 2, 0}}};
    Progress progress;
    return sceneFromArrays({positions, indices, counts, objects}, {}, progress);
}

TEST(Arrays, GiveTrianglesOrPolygonsThatMergeOnlyWithinAnObject) {
    for (const auto& scene : {squareFrom({0, 1, 2, 0, 2, 3}), squareFrom({0, 1, 2, 3}, {4})}) {
        EXPECT_EQ(scene->faces.size(), 1);
        EXPECT_EQ(areaOf(*scene), 4);
    }
    const auto apart = squareFrom({0, 1, 2, 0, 2, 3}, {}, {1, 0});
    ASSERT_EQ(apart->faces.size(), 2);
    EXPECT_EQ(apart->surfaceOf(0).object, 1);
    EXPECT_EQ(apart->surfaceOf(1).object, 0);
}

TEST(Arrays, AWrongEntryIsNamed) {
    EXPECT_EQ(failureOf([] { squareFrom({0, 1, 4}); }), "index 2 is 4, but there are only 4 positions");
    EXPECT_EQ(failureOf([] { squareFrom({0, 1, 2, 3}); }), "the faces take 3 indices, but there are 4");
    EXPECT_EQ(failureOf([] { squareFrom({0, 1, 2}, {4}); }), "the faces take 4 indices, but there are 3");
    EXPECT_EQ(failureOf([] { squareFrom({0, 1}, {2}); }), "face 0 has 2 corners, and must have from 3 to 10000");
    EXPECT_EQ(failureOf([] { squareFrom({0, 1, 2}, {}, {0, 0}); }), "there are 1 faces, but 2 are given an object");
    EXPECT_TRUE(failureOf([] { squareFrom({0, 1, 2}, {}, {UINT32_MAX}); }).starts_with("face 0 is of object"));
    EXPECT_TRUE(failureOf([] { squareFrom({0, 1, 2}, {}, {}, NAN); }).starts_with("position 2 has"));
    EXPECT_EQ(failureOf([] { squareFrom({}); }), "no face has any area");
}

}  // namespace
}  // namespace bspwalk
