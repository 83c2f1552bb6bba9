#include "paint/model/live_plan.h"

#include "generate/plan_generators.h"
#include "gl/stage.h"
#include "plan/raise.h"
#include "support/plans.h"
#include "support/scratch.h"
#include "ui/pane.h"

namespace bspwalk {
namespace {

TEST_F(Stage, APlanKeptInPlaceIsPaintedAsOneRaisedAfresh) {
    for (const Plan& plan : {makeDemoPlan(), degeneratePlan(3), makeCrowd(300, 20, 1)}) {
        const Box bounds = plan.bounds();
        KineticTree kinetic(plan, 1, 0);
        LivePlan live(std::make_shared<const Plan>(plan), bounds, kinetic);
        Painter painter(std::make_shared<RenderResources>(driver), live.walls());
        Shot shot =
            shotOf(live.walls()->scene(), bounds.low + Vec3(-2, -1, 7), bounds.centre(), Shading::Lit, 320, 200);
        shot.style.outlines = true;
        for (const double time : {0.3, 0.31, 2.9, 7.0, 7.4, 1.1, 70.0, 33.3}) {
            // Now and then an update is not drawn.
            if (time == 7) live.update(kinetic);
            kinetic.advanceTo(time);
            live.update(kinetic);
            const PlanTree whole = kinetic.snapshot();
            Painter afresh = painterOf(raise(plan, time, whole, bounds));
            EXPECT_LT(shareDiffering(pictureOf(painter, shot), pictureOf(afresh, shot), 8), 5e-4) << time;
            EXPECT_EQ(live.statistics().size(), measure(whole).size());
            EXPECT_EQ(live.statistics().height, measure(whole).height);
        }
    }
}

TEST_F(Stage, APlanKeptInPlaceIsSunlitAsOneRaisedAfresh) {
    const auto plan = std::make_shared<const Plan>(makeDemoPlan());
    const Box bounds = plan->bounds();
    KineticTree kinetic(*plan, 1, 0);
    const LivePlan live(plan, bounds, kinetic);
    Painter painter(std::make_shared<RenderResources>(driver), live.walls());
    Painter afresh = painterOf(raise(*plan, 0, kinetic.snapshot(), bounds));
    Shot shot = shotOf(live.walls()->scene(), bounds.low + Vec3(-2, -1, 7), bounds.centre(), Shading::Lit, 320, 200);
    for (const Vec3& sun : {Vec3(-1, -2, 2), Vec3(2, -1, 2)}) {
        shot.sun = glm::normalize(sun);
        EXPECT_LT(shareDiffering(pictureOf(painter, shot), pictureOf(afresh, shot), 8), 3e-3);
    }
}

TEST_F(Stage, AStillCamerasPictureIsPatchedOnlyRoundTheMovers) {
    if (!driver.isSoftware) GTEST_SKIP() << "a card paints the whole picture";
    const auto plan = std::make_shared<const Plan>(makeFloorPlan(300, 8, 1));
    KineticTree kinetic(*plan, 1, 0);
    LivePlan live(plan, plan->bounds(), kinetic);
    const DisplayedTree displayed(live.walls());
    Shot shot = shotOf(live.walls()->scene(), {5, -12, 30}, {20, 20, 0}, Shading::Lit, 401, 303);
    shot.creases = false;  // a fragment that is thinner than its crease draws less of it, so those depend on the cuts
    RenderResources resources(driver);
    Pane pane(driver);
    pane.update(displayed, nullptr, shot, resources);
    const Image first = pane.picture()->readColours();
    for (int frame = 1; frame <= 12; ++frame) {
        kinetic.advanceTo(0.3 * frame);
        live.update(kinetic);
        ASSERT_TRUE(patchesOf(*live.walls(), shot));
        pane.update(displayed, nullptr, shot, resources);
    }
    const Image patched = pane.picture()->readColours();
    Painter afresh = painterOf(raise(*plan, kinetic.time(), kinetic.snapshot(), plan->bounds()));
    EXPECT_GT(shareDiffering(patched, first, 8), 3e-3);
    EXPECT_LT(shareDiffering(patched, pictureOf(afresh, shot), 8), 3e-5);
}

TEST(LivePlan, AFrameRewritesOnlyWhatMoved) {
    const auto plan = std::make_shared<const Plan>(makeFloorPlan(4000, 3, 1));
    KineticTree kinetic(*plan, 1, 2.5);
    LivePlan live(plan, plan->bounds(), kinetic);
    const auto rewrittenAt = [&](double time) {
        kinetic.advanceTo(time);
        live.update(kinetic);
        return live.nodesRewritten();
    };
    const size_t rewritten = rewrittenAt(2.52);
    EXPECT_GT(rewritten, 0);
    EXPECT_LT(rewritten, live.statistics().nodes / 50);
    rewrittenAt(100);
    EXPECT_EQ(rewrittenAt(101), 0);
}

}  // namespace
}  // namespace bspwalk
