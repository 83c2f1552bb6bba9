#include <gtest/gtest.h>

#include "generate/plan_generators.h"
#include "geometry/random.h"
#include "plan/editor.h"
#include "plan/movers.h"
#include "support/plans.h"

namespace bspwalk {
namespace {

// Steps to `until`, and after each event compares the tree with one built afresh midway to the next. Returns how many
// events there were.
size_t checkEveryEvent(const Plan& plan, KineticTree& tree, uint64_t seed, double until) {
    const size_t before = tree.counts().events;
    const double direction = until >= tree.time() ? 1 : -1;
    while (tree.step(until) && !testing::Test::HasFailure()) {
        const std::vector<KineticTree::Event> coming = tree.comingEvents(1);
        const double next = coming.empty() || direction * (coming[0].time - until) > 0 ? until : coming[0].time;
        // Events within rounding of each other are one moment. The tips of doubled doors close on each other at under
        // a millionth of their speed, so such times are good to little better than 1e-7.
        if (std::abs(next - tree.time()) < 1e-7) continue;
        const double midway = (tree.time() + next) / 2;
        EXPECT_TRUE(tree.structure() == KineticTree(plan, seed, midway).structure())
            << "seed " << seed << " at " << midway;
    }
    return tree.counts().events - before;
}

TEST(Kinetic, StaysTheStaticTreeInDegeneratePlansForwardAndBack) {
    size_t events = 0;
    for (uint64_t seed = 1; seed <= 110 && !HasFailure(); ++seed) {
        const Plan plan = degeneratePlan(seed);
        KineticTree tree(plan, seed, 0);
        events += checkEveryEvent(plan, tree, seed, 62);
        events += checkEveryEvent(plan, tree, seed, 30);
        EXPECT_EQ(faultOf(plan, 30, tree.snapshot()), "") << "seed " << seed;
    }
    EXPECT_GE(events, 35'000);
}

TEST(Kinetic, StaysTheStaticTreeInCrowds) {
    size_t events = 0;
    for (uint64_t seed = 1; seed <= 60 && !HasFailure(); ++seed) {
        Plan plan = makeCrowd(40, 4 + seed % 20, seed);
        EXPECT_EQ(settled(plan), "");
        KineticTree tree(plan, seed, -1);
        events += checkEveryEvent(plan, tree, seed, 61);
    }
    EXPECT_GE(events, 35'000);
}

TEST(Kinetic, StaysTheStaticTreeInFloorPlansWithDoors) {
    size_t events = 0;
    for (uint64_t seed = 1; seed <= 40 && !HasFailure(); ++seed) {
        Plan plan = seed % 2 == 0 ? makeDemoPlan() : makeFloorPlan(50, 14, seed);
        EXPECT_EQ(settled(plan), "");
        KineticTree tree(plan, seed, 0);
        events += checkEveryEvent(plan, tree, seed, 61);
    }
    EXPECT_GE(events, 25'000);
}

TEST(Kinetic, StaysTheStaticTreeWhileFlightPlansChange) {
    size_t events = 0;
    for (uint64_t seed = 1; seed <= 30 && !HasFailure(); ++seed) {
        PlanEditor editor(seed % 2 == 0 ? degeneratePlan(seed) : makeCrowd(40, 10, seed), seed, 0);
        Random random(seed);
        for (int change = 0; change < 30; ++change) {
            const size_t segment = random.below(editor.plan().segments.size());
            const Ends here = endsAt(editor.plan().segments[segment].keys, editor.tree().time());
            const Vec2 shift = glm::round(Vec2(random.inside({Vec3(-2), Vec3(2)})));
            editor.beginDrag(segment);
            editor.steer({here[0] + shift, here[1] + shift}, 1);
            events += checkEveryEvent(editor.plan(), editor.tree(), seed,
                                      editor.tree().time() + (change % 2 == 0 ? 1 : 0.37));
        }
    }
    EXPECT_GE(events, 5'000);
}

TEST(Kinetic, AnEventComesAtTheExactTimeThatTwoEndsPass) {
    Plan plan;
    plan.addWall({0, 0}, {4, 0});
    plan.segments.push_back({{{0, {Vec2(1, 1), Vec2(2, 1)}}, {10, {Vec2(11, 1), Vec2(12, 1)}}}});
    const double lean = Motion::sweepDirection().y / Motion::sweepDirection().x;
    for (uint64_t seed = 1; seed <= 8; ++seed) {
        KineticTree tree(plan, seed, 0);
        std::vector<double> times;
        while (const auto event = tree.step(10)) times.push_back(event->time);
        ASSERT_EQ(times.size(), 2);
        EXPECT_NEAR(times[0], 2 - lean, 1e-4);
        EXPECT_NEAR(times[1], 3 - lean, 1e-4);
    }
}

TEST(Kinetic, WorkGrowsAsThePaperSays) {
    const auto run = [](size_t count) {
        Vec3 sum(0);
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            KineticTree tree(makeCrowd(count, 10, seed), seed, 0);
            const Statistics statistics = measure(tree.snapshot());
            EXPECT_LT(statistics.size(), 2 * count * std::log2(count));
            EXPECT_LT(statistics.height, 6 * std::log2(count));
            tree.advanceTo(60);
            const KineticTree::Counts& counts = tree.counts();
            sum += Vec3(counts.events, counts.nodesChanged, counts.certificatesComputed);
        }
        return Vec3(sum.x, sum.y / sum.x, sum.z / sum.x);
    };
    const Vec3 ratio = run(4000) / run(250);
    EXPECT_LT(ratio.x, 16);
    EXPECT_LT(ratio.y, std::log(4000) / std::log(250));
    EXPECT_LT(ratio.z, std::log(4000) / std::log(250));
}

TEST(Kinetic, ANewFlightTouchesOnlyItsOwnCertificates) {
    const Plan plan = makeCrowd(4000, 0, 1);
    KineticTree tree(plan, 1, 0);
    for (uint32_t segment = 0; segment < 100; ++segment) {
        tree.setFlight(segment, sliding(plan.segments[segment].keys[0].ends, {0.01, 0}, 0, 1));
    }
    EXPECT_LT(tree.counts().certificatesComputed, 100 * 12);
    EXPECT_EQ(tree.counts().nodesChanged, 0);
}

}  // namespace
}  // namespace bspwalk
