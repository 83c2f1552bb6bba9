#include "viewer/navigator.h"

#include <gtest/gtest.h>

#include "scene/demo.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Navigator, FliesAsFarAtAnyFrameRateAndInAnyUnits) {
    const auto flown = [](const Scene& scene, int frames) {
        Navigator navigator{homeView(scene, scene.up, 60, 1)};
        const Vec3 start = navigator.camera.eye;
        for (int i = 0; i < frames; ++i) navigator.fly(scene, {0, 0, 1}, false, 2.0 / frames);
        return glm::distance(start, navigator.camera.eye) / scene.building.diagonal();
    };
    const auto metres = sceneOf(makeDemoBuilding());
    EXPECT_GT(flown(*metres, 240), 0.2);
    EXPECT_NEAR(flown(*metres, 7), flown(*metres, 240), 1e-3);
    EXPECT_NEAR(flown(*sceneOf(transformed(makeDemoBuilding(), [](const Vec3& p) { return 1000.0 * p; })), 240),
                flown(*metres, 240), 1e-3);
}

TEST(Navigator, OrbitKeepsItsDistanceAndPanKeepsThePointUnderThePointer) {
    Navigator navigator{{{0, 1, 5}, {0, 1, 0}}};
    const Vec3 pivot(0, 1, 0);
    navigator.orbit(pivot, {0.3, -9});
    EXPECT_NEAR(glm::distance(navigator.camera.eye, pivot), 5, 1e-9);
    EXPECT_GT(navigator.camera.eye.y, 5.9);  // it stopped short of going over the top
    navigator.pan(pivot, {0.2, 0.1});
    EXPECT_LT(glm::distance(navigator.camera.eye + 5.0 * navigator.camera.rayThrough({0.2, 0.1}), pivot), 1e-9);
}

}  // namespace
}  // namespace bspwalk
