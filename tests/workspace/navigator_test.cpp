#include "workspace/view/navigator.h"

#include <gtest/gtest.h>

#include "generate/demo.h"
#include "support/scenes.h"
#include "workspace/view/tour.h"

namespace bspwalk {
namespace {

TEST(Navigator, FliesAsFarAtAnyFrameRateAndInAnyUnits) {
    const auto flown = [](const Scene& scene, int frames) {
        Camera camera = homeView(scene, 60, 1);
        Navigator navigator{camera};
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
    Camera camera{{0, 1, 5}, {0, 1, 0}};
    Navigator navigator{camera};
    const Vec3 pivot(0, 1, 0);
    navigator.orbit(pivot, {0.3, -9});
    EXPECT_NEAR(glm::distance(navigator.camera.eye, pivot), 5, 1e-9);
    EXPECT_GT(navigator.camera.eye.y, 5.9);  // it stopped short of going over the top
    navigator.pan(pivot, {0.2, 0.1});
    EXPECT_LT(glm::distance(navigator.camera.eye + 5.0 * navigator.camera.rayThrough({0.2, 0.1}), pivot), 1e-9);
}

TEST(Tour, GoesAtAWalkingPaceAndPausesAtEachStop) {
    std::vector<Tour::Stop> stops{{{{0, 160, 0}, {0, 160, -100}}}, {{{2800, 160, -1400}, {2900, 160, -1400}}}};
    stops[1].way = {{0, 160, -1400}};
    Tour tour = walkingTour(stops, 0.01);
    double fastest = 0;
    double secondsStill = 0;
    for (Vec3 eye = stops[0].camera.eye; !tour.finished();) {
        const Vec3 next = tour.advance(0.01).camera.eye;
        const double metresASecond = glm::distance(std::exchange(eye, next), next);
        fastest = std::max(fastest, metresASecond);
        secondsStill += metresASecond == 0 ? 0.01 : 0;
    }
    EXPECT_NEAR(fastest, 1.4, 0.01);
    EXPECT_NEAR(secondsStill, 4, 0.05);
}

TEST(Tour, PassesThroughEachStopWithoutAJumpAndTakesOnItsSection) {
    const std::vector<Tour::Stop> stops{
        {{{0, 1, 5}, {0, 1, 0}}}, {{{4, 3, 0}, {9, 1, 0}}, Plane{{0, 1, 0}, 2}}, {{{0, 1, -5}, {0, 1, 0}}}};
    Tour tour(stops, 1);
    Tour::Stop now = stops[0];
    for (const Tour::Stop& stop : {stops[1], stops[2]}) {
        for (int step = 0; step < 128; ++step) {
            const Camera before = std::exchange(now, tour.advance(1.0 / 128)).camera;
            ASSERT_LT(glm::distance(before.eye, now.camera.eye), 0.1);
            ASSERT_GT(glm::dot(before.ahead(), now.camera.ahead()), 0.999);
        }
        EXPECT_LT(glm::distance(now.camera.eye, stop.camera.eye) + glm::distance(now.camera.target, stop.camera.target),
                  1e-9);
        EXPECT_TRUE(now.section == stop.section);
    }
    EXPECT_TRUE(tour.finished());
}

}  // namespace
}  // namespace bspwalk
