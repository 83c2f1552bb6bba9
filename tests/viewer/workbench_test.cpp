#include "viewer/workbench.h"

#include <thread>

#include "gl/stage.h"
#include "scene/demo.h"
#include "support/scratch.h"
#include "viewer/navigator.h"

namespace bspwalk {
namespace {

class Bench : public Stage {
protected:
    void SetUp() override {
        bench.open(sourceAt(kDemoName), [] {});
        finish();
    }
    void finish() {
        for (; bench.jobs().busy(); bench.poll()) std::this_thread::yield();
    }

    Notices notices;
    Workbench bench{notices};
};

TEST_F(Bench, TheOldTreeStaysUntilTheNewIsWholeAndComesBackFromTheCache) {
    const Tree* first = &bench.pane.tree();
    bench.choose({&findAlgorithm("random"), {}});
    EXPECT_EQ(&bench.pane.tree(), first);
    finish();
    EXPECT_EQ(bench.pane.tree().algorithm, "random");
    bench.choose({});
    finish();
    EXPECT_EQ(&bench.pane.tree(), first);
}

TEST_F(Bench, AFailureOrACancelCostsNothingThatWasOpen) {
    bench.choose({&findAlgorithm("random"), {.maxSize = 10}});
    finish();
    EXPECT_TRUE(mentions(notices.failure, {"--max-size"}));
    bench.open(sourceAt("gone.obj"), [] { FAIL(); });
    finish();
    EXPECT_EQ(notices.failure, "gone.obj: no such file");

    const auto endless = [](Progress& progress) -> std::shared_ptr<const Scene> {
        while (true) progress.report(0.5);
    };
    bench.open({"endless", "", endless}, [] { FAIL(); });
    bench.cancel();
    EXPECT_FALSE(bench.jobs().busy());
    EXPECT_EQ(bench.source().name, "demo");
    EXPECT_EQ(bench.pane.tree().algorithm, "hybrid");
    EXPECT_TRUE(bench.wanted() == bench.shown());
}

TEST(TreeCache, DropsTheLeastRecentlyUsedToKeepItsBudget) {
    Progress progress;
    const auto model = cook(sceneOf(randomSoup(1, 9)), {}, progress);
    TreeCache cache(2 * bytesOf(*model));
    const auto recipe = [](uint64_t seed) { return Recipe{.options = {.seed = seed}}; };
    cache.add(recipe(1), model);
    cache.add(recipe(2), model);
    EXPECT_TRUE(cache.find(recipe(1)));
    cache.add(recipe(3), model);
    EXPECT_TRUE(cache.find(recipe(1)));
    EXPECT_FALSE(cache.find(recipe(2)));
}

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
