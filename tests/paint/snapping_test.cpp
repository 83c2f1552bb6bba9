#include "paint/snapping.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Snapping, TakesANearCornerThatShowsAndOtherwiseThePointUnderThePointer) {
    Mesh mesh;
    addBox(mesh, {Vec3(-1), Vec3(1)});
    const auto tree = treeOf(sceneOf(mesh));
    Progress progress;
    DisplayedTree displayed(makePaintModel(tree, progress));
    const Shot shot{.camera = {{0, 0, 5}, Vec3(0)}, .viewport = {400, 400}};
    displayed.update(shot);
    const auto snapAt = [&](const Vec3& point) {
        return snapToModel(displayed, shot.camera, shot.camera.placeOf(point).value_or(Vec2(9)), 0.04)
            .value_or(Snap{Vec3(9), false});
    };
    EXPECT_TRUE(snapAt({0.97, 0.97, 1}).isCorner);
    EXPECT_LT(glm::distance(snapAt({0.97, 0.97, 1}).point, Vec3(1)), 1e-6);
    EXPECT_FALSE(snapAt({1, 1, -1}).isCorner);
    EXPECT_LT(glm::distance(snapAt({1, 1, -1}).point, {4.0 / 6, 4.0 / 6, 1}), 1e-6);
}

}  // namespace
}  // namespace bspwalk
