#include "gl/references.h"
#include "gl/stage.h"
#include "support/moving.h"
#include "support/scratch.h"
#include "support/tangled.h"

namespace bspwalk {
namespace {

class MovingPicture : public Stage {
protected:
    // Against rays cast at a scene that was made afresh with everything where the pose has it.
    int wrongWhenPosed(Painter& painter, const Scene& scene, const std::shared_ptr<const Pose>& pose, const Vec3& eye) {
        Progress progress;
        const auto posed = posedScene(scene, *pose, progress);
        Shot shot = shotOf(scene, eye, Vec3(0), Shading::Flat, 120, 80);
        shot.pose = pose;
        return wrongColours(*posed, shotOf(*posed, eye, Vec3(0), Shading::Flat, 120, 80), pictureOf(painter, shot));
    }

    static std::shared_ptr<const Pose> randomPose(const std::shared_ptr<const Movers>& movers, uint64_t seed,
                                                  double reach) {
        std::vector<Moved> some;
        for (uint32_t mover = 0; mover < movers->all.size(); ++mover) {
            // The first two stay where they were in the pose before, and every third pose leaves one at rest.
            if (mover == 2 && seed % 3 == 0) continue;
            some.push_back(movedAtRandom(*movers, mover, mover < 2 ? 0 : seed, reach, seed % 2 == 0 && mover > 1));
        }
        return std::make_shared<const Pose>(movers, std::move(some));
    }
};

class EveryMovingPicture : public MovingPicture, public testing::WithParamInterface<std::string> {};
INSTANTIATE_TEST_SUITE_P(Pictures, EveryMovingPicture, testing::ValuesIn(algorithmNames()), kNameOfParameter);

TEST_P(EveryMovingPicture, EqualsCastRaysAsMoversPierceWallsGlassAndEachOther) {
    const auto scene = sceneOf(boxesAmongWalls(GetParam().size(), 7));
    const auto movers = moversOfParts(*scene, 7);
    Painter painter = painterOf(treeOf(scene, GetParam()));
    for (uint64_t seed = 1; seed <= 4; ++seed) {
        const Vec3 eye = rotate({7, 3, 4}, unitVector(1), double(seed));
        EXPECT_LE(wrongWhenPosed(painter, *scene, randomPose(movers, seed, 2), eye), 1) << "seed " << seed;
    }
}

TEST_F(MovingPicture, AMoverShowsFarOutsideTheOldBoundsAndWhenNothingStandsStill) {
    const auto scene = sceneOf(boxesAmongWalls(3, 4));
    Painter painter = painterOf(treeOf(scene));
    EXPECT_LE(wrongWhenPosed(painter, *scene, randomPose(moversOfParts(*scene, 4), 1, 14), {3, 9, 22}), 1);
    EXPECT_LE(wrongWhenPosed(painter, *scene, randomPose(moversOfParts(*scene, 9), 1, 3), {3, 5, 9}), 1);
}

TEST_F(MovingPicture, APieceThatEndsInATangleJoinsIt) {
    Mesh mesh = boxesAmongWalls(5, 7);
    for (Material& material : mesh.materials) material.opacity = 1;
    const auto scene = sceneOf(mesh);
    const auto movers = moversOfParts(*scene, 5);
    for (const int depth : {0, 2}) {
        Painter painter = painterOf(tangledAt(scene, depth));
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            EXPECT_LE(wrongWhenPosed(painter, *scene, randomPose(movers, seed, 2), {7, 3, 5}), 1)
                << depth << ", " << seed;
        }
    }
}

TEST_F(MovingPicture, WhatFadesIsBlendedInItsPlaceAndThenIsGone) {
    const auto scene = sceneOf(boxesAmongWalls(2, 4));
    const auto movers = moversOfParts(*scene, 4);
    Painter painter = painterOf(treeOf(scene));
    for (const double presence : {0.5, 0.0}) {
        const auto pose = std::make_shared<const Pose>(
            movers, std::vector<Moved>{{*movers, 0, Transform(1), presence}, {*movers, 3, Transform(1), presence}});
        EXPECT_LE(wrongWhenPosed(painter, *scene, pose, {6, 4, -5}), 1) << presence;
    }
}

TEST_F(MovingPicture, LightAndSectionsFollowAMoverAndRestLeavesNoTrace) {
    const auto scene = sceneOf(boxesAmongWalls(4, 5));
    const auto pose = randomPose(moversOfParts(*scene, 5), 1, 2);
    Progress progress;
    const auto posed = posedScene(*scene, *pose, progress);
    const auto shotFor = [&](const Scene& one) {
        Shot shot = shotOf(one, {2, 9, 3}, Vec3(0), Shading::Lit);
        shot.cutaway.section = one.frame.toScene(Plane{{0, 1, 0}, 0.2});
        return shot;
    };
    Painter painter = painterOf(treeOf(scene));
    Painter afresh = painterOf(treeOf(posed));
    Shot shot = shotFor(*scene);
    const Image atRest = pictureOf(painter, shot);
    shot.pose = pose;
    const Image moving = pictureOf(painter, shot);
    EXPECT_GT(shareDiffering(moving, atRest, 20), 0.03);
    EXPECT_LT(shareDiffering(moving, pictureOf(afresh, shotFor(*posed)), 20), 0.006);
    EXPECT_EQ(pictureOf(painter, shotFor(*scene)).pixels, atRest.pixels);
}

}  // namespace
}  // namespace bspwalk
