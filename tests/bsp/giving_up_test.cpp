#include "base/memory.h"
#include "base/parallel.h"
#include "bsp/size_limit.h"
#include "bsp/statistics.h"
#include "generate/generators.h"
#include "generate/shapes.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(GivingUp, ABuildKeepsToItsShareOfMemoryAndNamesWhatItSplit) {
    Mesh mesh = makeCrown(3000, 1);
    mesh.objects.emplace_back("Shed");
    addBox(mesh, {{9, 0, 9}, {12, 2, 12}});
    try {
        treeOf(sceneOf(mesh), "hybrid", {.memoryShare = 4e6 / double(freeMemory())});
        ADD_FAILURE() << "it did not give up";
    } catch (const SizeLimitPassed& failure) {
        EXPECT_TRUE(failure.isForMemory);
        EXPECT_TRUE(mentions(failure.what(), {"hybrid gave up", "MiB of memory"}));
        EXPECT_TRUE(mentions(failure.blame, {"'Crown' (100%)"}));
    }
}

TEST(GivingUp, ProgressIsAboutAQuarterWhenAQuarterOfTheTreeIsMade) {
    const auto scene = sceneOf(makeCrown(2000, 1));
    const ThreadLimit one(1);
    const size_t size = measure(*treeOf(scene)).size();
    Progress progress;
    EXPECT_THROW(buildTree(scene, findAlgorithm("hybrid"), {.maxSize = size / 4}, progress), SizeLimitPassed);
    EXPECT_GT(progress.fraction(), 0.1);
    EXPECT_LT(progress.fraction(), 0.6);
}

}  // namespace
}  // namespace bspwalk
