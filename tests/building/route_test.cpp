#include "building/route.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/moving.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Route, ThereIsNoneThroughAShutWallAndAStraightOneNeedsNoTurns) {
    Mesh mesh = roomWithDoor();
    addSheet(mesh, {-4, 3, -6}, {6, 3, 6});
    for (const double x : {-4, 6}) addSheet(mesh, {x, 0, -6}, {x, 3, 6});
    for (const double z : {-6, 6}) addSheet(mesh, {-4, 0, z}, {6, 3, z});
    const auto tree = treeOf(sceneOf(mesh));
    const Scene& scene = *tree->scene;
    const auto routeTo = [&](const Vec3& end, bool doorOpens) {
        const RouteGround ground{*tree, 1, -9,
                                 [&](uint32_t face) { return !doorOpens || scene.materialOf(face).name.empty(); }};
        Progress progress;
        return findRoute(ground, scene.frame.toScene({-3, 1.6, 4}), scene.frame.toScene(end), progress);
    };
    EXPECT_EQ(routeTo({5, 1, 2}, false), std::vector<Vec3>());
    EXPECT_EQ(routeTo({-3, 1.6, -4}, false), std::nullopt);
    const std::vector<Vec3> way = routeTo({-3, 1.6, -4}, true).value();
    ASSERT_FALSE(way.empty());
    EXPECT_NEAR(scene.frame.toFile(way[way.size() / 2]).x, 1.45, 0.4);
}

TEST(Route, PassesOverFurnitureThatHemsItsStartIn) {
    Mesh mesh = roomWithDoor();
    addSheet(mesh, {-4, 3, -6}, {6, 3, 6});
    mesh.objects.emplace_back("tables");
    for (const double x : {-3.5, -1.5}) addBox(mesh, {{x, 0, 2.5}, {x + 0.5, 0.75, 5}});
    for (const double z : {2.5, 4.5}) addBox(mesh, {{-3.5, 0, z}, {-1, 0.75, z + 0.5}});
    const auto tree = treeOf(sceneOf(mesh));
    const Scene& scene = *tree->scene;
    const RouteGround ground{*tree, 1, -9, [&](uint32_t face) { return scene.materialOf(face).name.empty(); }};
    Progress progress;
    EXPECT_TRUE(findRoute(ground, scene.frame.toScene({-2.2, 1.6, 3.7}), scene.frame.toScene({-3, 1.6, -4}), progress));
}

}  // namespace
}  // namespace bspwalk
