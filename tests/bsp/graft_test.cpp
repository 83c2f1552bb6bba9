#include "bsp/graft.h"

#include <gtest/gtest.h>

#include "bsp/locator.h"
#include "bsp/posed_queries.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "support/moving.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

class Grafting : public testing::Test {
protected:
    std::shared_ptr<const Pose> poseOf(std::initializer_list<uint64_t> seeds, double reach = 2) const {
        std::vector<Moved> some;
        for (const uint64_t seed : seeds) some.push_back(movedAtRandom(*movers, some.size(), seed, reach, seed > 5));
        return std::make_shared<const Pose>(movers, std::move(some));
    }

    std::shared_ptr<const Scene> scene = sceneOf(boxesAmongWalls(1, 6));
    std::shared_ptr<const Tree> tree = treeOf(scene);
    std::shared_ptr<const Movers> movers = moversOfParts(*scene, 6);
    Progress progress;
};

TEST_F(Grafting, ThePiecesKeepTheMoversArea) {
    Grafter grafter(tree);
    grafter.update(poseOf({1, 2, 3}));
    double expected = 0;
    for (uint32_t mover = 0; mover < 3; ++mover) {
        for (const uint32_t face : movers->all[mover].faces) expected += area(scene->cornersOf(face));
    }
    double sum = 0;
    size_t cut = 0;
    for (const auto& [place, graft] : grafter.grafts()) {
        for (const MoverPiece& piece : graft.pieces) {
            const Tree& own = *grafter.treeOf(piece.mover);
            sum += area(piece.corners.empty() ? own.cornersOf(own.fragments[piece.fragment]) : piece.corners);
            cut += !piece.corners.empty();
        }
    }
    EXPECT_NEAR(sum, expected, 1e-9);
    EXPECT_GT(cut, 0);
}

TEST_F(Grafting, OnlyWhatHasMovedIsPushedDownAgain) {
    Grafter grafter(tree);
    const size_t all = grafter.update(poseOf({1, 2, 3, 4})).size();
    EXPECT_EQ(grafter.moversPushed(), 4);
    EXPECT_TRUE(grafter.update(poseOf({1, 2, 3, 4})).empty());
    EXPECT_EQ(grafter.moversPushed(), 0);
    EXPECT_LT(grafter.update(poseOf({1, 2, 5, 4})).size(), all);
    EXPECT_EQ(grafter.moversPushed(), 1);
}

TEST_F(Grafting, RaysAndBoxesMeetMoversWhereTheyAreBeyondTheOldBoundsToo) {
    const auto pose = poseOf({1, 2, 7, 8, 3}, 12);
    const auto posed = posedScene(*scene, *pose, progress);
    const auto afresh = treeOf(posed);
    Random random(1);
    QueryCost cost;
    int onMovers = 0;
    for (int i = 0; i < 300; ++i) {
        const Vec3 origin = random.direction() * 20.0;
        const Vec3 aim = scene->frame.toFile(pose->moved()[i % 5].box.centre()) + random.direction();
        const Vec3 direction = glm::normalize(aim - origin);
        const std::vector<Crossing> expected = crossingsOf(*posed->mesh, posed->triangles, origin, direction);
        const std::optional<Hit> hit = shootPosedRay(
            *tree, pose.get(), {scene->frame.toScene(origin), scene->frame.directionToScene(direction)}, cost);
        ASSERT_EQ(hit.has_value(), !expected.empty()) << i;
        if (hit) {
            EXPECT_NEAR(hit->distance, expected[0].distance, 1e-6) << i;
            onMovers += pose->ofFace(*scene, tree->fragments[hit->fragment].face) != nullptr;
        }
        const Box box = Box{aim, aim}.grown(0.5);
        EXPECT_EQ(posedPolygonsMeeting(*tree, pose.get(), box, cost), Locator(*afresh).polygonsMeeting(box, cost)) << i;
    }
    EXPECT_GT(onMovers, 100);
}

TEST_F(Grafting, WhatATransformFlattensIsGone) {
    EXPECT_TRUE(Moved(*movers, 0, transformOf({1, 0, 0}, {0, 0, 0}, {0, 0, 1}, Vec3(0))).isGone());
    EXPECT_TRUE(Moved(*movers, 0, Transform(NAN)).isGone());
    EXPECT_FALSE(Moved(*movers, 0, Transform(1)).isGone());
}

}  // namespace
}  // namespace bspwalk
