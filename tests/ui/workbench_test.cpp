#include "ui/workbench.h"

#include <thread>

#include "generate/demo.h"
#include "gl/stage.h"
#include "support/scratch.h"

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

    const auto endless = [](const SceneOptions& /*options*/, Progress& progress) -> std::shared_ptr<const Scene> {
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

}  // namespace
}  // namespace bspwalk
