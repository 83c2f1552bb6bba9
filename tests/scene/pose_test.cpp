#include "scene/pose.h"

#include <gtest/gtest.h>

#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(PosedScene, AFadingMoverKeepsItsVertexColours) {
    Mesh mesh = sheets({{{0, 0, 0}, {1, 2, 0}}});
    mesh.colours.assign(mesh.positions.size(), {1, 0.5, 0});
    const auto scene = sceneOf(mesh);
    const auto movers = std::make_shared<Movers>(*scene);
    const uint32_t mover = movers->add(*scene, std::array{0U});
    Progress progress;
    const auto posed = posedScene(*scene, Pose(movers, {Moved(*movers, mover, Transform(1), 0.5)}), progress);
    EXPECT_EQ(posed->materialOf(0).opacity, 0.5);
    EXPECT_EQ(posed->materialOf(0).colour * posed->mesh->colours[posed->mesh->corners[0].position], mesh.colours[0]);
}

}  // namespace
}  // namespace bspwalk
