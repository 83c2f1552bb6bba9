#include <gtest/gtest.h>

#include <algorithm>

#include "geometry/random.h"
#include "plan/contact.h"
#include "plan/editor.h"
#include "plan/movers.h"
#include "plan/plan_algorithms.h"
#include "plan/plan_generators.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "plan/slicer.h"
#include "scene/demo.h"
#include "scene/shapes.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

std::string settled(Plan& plan) {
    Progress progress;
    std::string messages;
    for (const std::string& message : settle(plan, progress)) messages += message + "\n";
    return messages;
}

std::string faultOf(const Plan& plan, double time, const PlanTree& tree) {
    return faultOf(*raise(plan, time, tree, plan.bounds()));
}

// Everything on a small grid of whole numbers and whole seconds: walls that are axis-parallel, collinear, doubled and
// meeting at corners; doors hinged on them, lying flat on them and sliding along them; and many keys at once.
Plan degeneratePlan(uint64_t seed) {
    Random random(seed);
    Plan plan;
    const auto step = [&] {
        return std::array{Vec2(1, 0), Vec2(0, 1), Vec2(-1, 0), Vec2(0, -1), Vec2(1, 1)}[random.below(5)];
    };
    for (int i = 0; i < 26; ++i) {
        const Vec2 from = glm::floor(Vec2(random.inside({Vec3(0), Vec3(9)})));
        const Vec2 along = step();
        const Ends ends{from, from + along * double(1 + random.below(2))};
        const auto start = double(random.below(3));
        Flight keys{{0, ends}};
        if (i % 5 == 1)
            keys = swinging({from, from + along}, (random.below(2) == 0 ? 1 : -1) * M_PI / double(1 + random.below(2)),
                            start, 10);
        if (i % 5 == 2) keys = sliding(ends, along * 2.0, start, 5);
        if (i % 10 == 3) keys = sliding(ends, step(), start, 5);
        if (i % 3 == 0 || i % 5 == 1) plan.addWall(ends[0], ends[1]);
        plan.segments.push_back({keys});
    }
    settled(plan);
    return plan;
}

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
    for (uint32_t segment = 0; segment < 100; ++segment)
        tree.setFlight(segment, sliding(plan.segments[segment].keys[0].ends, {0.01, 0}, 0, 1));
    EXPECT_LT(tree.counts().certificatesComputed, 100 * 12);
    EXPECT_EQ(tree.counts().nodesChanged, 0);
}

TEST(Settle, AMoverEndsJustShortOfWhatItWouldCross) {
    for (const Ends& start : {Ends{Vec2(0, 1), Vec2(1, 1)}, Ends{Vec2(1, 0.5), Vec2(1, 1.5)}}) {
        Plan plan;
        plan.addWall({4, 0}, {4, 2}).name = "gable";
        plan.segments.push_back({{{0, start}, {10, {start[0] + Vec2(10, 0), start[1] + Vec2(10, 0)}}}});
        EXPECT_TRUE(mentions(settled(plan), {"segment 1 would cross segment 0 (gable) at time 3"}));
        EXPECT_NEAR(plan.segments[1].keys.back().ends[1].x, 3.995, 0.005);
        EXPECT_EQ(settled(plan), "");
    }
}

TEST(Settle, AStoppedMoverIsInTheWayOfLaterOnesAndSparesOthers) {
    Plan plan;
    plan.addWall({4, 0}, {4, 2});
    plan.segments.push_back({{{0, {Vec2(0, 1), Vec2(1, 1)}}, {10, {Vec2(10, 1), Vec2(11, 1)}}}});
    plan.segments.push_back({{{5, {Vec2(3.5, 3), Vec2(3.5, 4)}}, {9, {Vec2(3.5, -1), Vec2(3.5, 0)}}}});
    plan.segments.push_back({{{5, {Vec2(7.5, 3), Vec2(7.5, 4)}}, {9, {Vec2(7.5, -1), Vec2(7.5, 0)}}}});
    const Flight spared = plan.segments[3].keys;
    EXPECT_TRUE(mentions(settled(plan), {"segment 2 would cross segment 1 at time 7"}));
    EXPECT_EQ(plan.segments[3].keys, spared);
}

TEST(Settle, WallsThatCrossAreSplitAndThoseThatTouchAreNot) {
    Plan plan;
    for (const Ends& ends : {Ends{Vec2(0, 0), Vec2(6, 0)}, Ends{Vec2(2, -1), Vec2(2, 1)}, Ends{Vec2(4, 0), Vec2(4, 1)},
                             Ends{Vec2(5, 0), Vec2(7, 0)}}) {
        plan.addWall(ends[0], ends[1]);
    }
    EXPECT_TRUE(mentions(settled(plan), {"1 place"}));
    ASSERT_EQ(plan.segments.size(), 5);
    EXPECT_LT(glm::distance(plan.segments[4].keys[0].ends[0], {2, 0}), 1e-12);
}

TEST(Settle, NothingCrossesAfterwardAndASegmentThatVanishesIsRefused) {
    for (uint64_t seed = 1; seed <= 10; ++seed) {
        Random random(seed);
        Plan plan;
        for (int i = 0; i < 25; ++i) {
            Segment& segment = plan.segments.emplace_back();
            const Vec2 along = 0.5 * Vec2(random.direction()) + 0.6;
            for (int key = 0; key <= i % 3; ++key) {
                const Vec2 at = random.inside({Vec3(0), Vec3(10)});
                segment.keys.push_back(
                    {4.0 * key + random.between(0, 2), {at, at + along * Vec2(1, i % 2 == 0 ? 1 : -1)}});
            }
        }
        settled(plan);
        for (double time = -1; time < 11; time += 0.1) {
            for (const Segment& a : plan.segments) {
                for (const Segment& b : plan.segments)
                    ASSERT_FALSE(cross(drawnIn(endsAt(a.keys, time)), drawnIn(endsAt(b.keys, time)), 1e-9));
            }
        }
    }
    Plan flip{{{{{0, {Vec2(0, 0), Vec2(1, 0)}}, {4, {Vec2(1, 0), Vec2(0, 0)}}}}}};
    EXPECT_TRUE(mentions(failureOf([&] { settled(flip); }), {"segment 0 shrinks to nothing at time 2"}));
}

TEST(PlanAlgorithms, AllGiveValidTrees) {
    Progress progress;
    for (const std::string_view algorithm : planAlgorithms()) {
        for (const Plan& plan :
             {degeneratePlan(1), degeneratePlan(2), makeCrowd(100, 9, 1), makeDemoPlan(), makeCrowd(1, 0, 1)}) {
            EXPECT_EQ(faultOf(plan, 3.3, buildPlanTree(plan, 3.3, algorithm, {}, progress)), "") << algorithm;
        }
    }
}

TEST(PlanAlgorithms, PatersonYaoCutsNoAxisParallelSegmentMoreThanTwice) {
    Progress progress;
    size_t tCuts = 0;
    for (uint64_t seed = 1; seed <= 80; ++seed) {
        Random random(seed);
        Plan plan;
        for (int tries = 0; tries < 600; ++tries) {
            const Vec2 from = glm::round(Vec2(random.inside({Vec3(0), Vec3(seed % 2 == 0 ? 30 : 1000)})));
            const Vec2 to = from + Vec2(unitVector(tries % 2)) * std::ceil(random.between(0, seed % 2 == 0 ? 12 : 600));
            const Box box = boundsOf({{0, drawnIn({from, to})}});
            if (std::ranges::none_of(plan.segments, [&](const Segment& s) {
                    return boundsOf({{0, drawnIn(s.keys[0].ends)}}).meets(box);
                }))
                plan.addWall(from, to);
        }
        const PlanTree tree = buildPlanTree(plan, 0, "paterson-yao", {}, progress);
        std::vector<int> pieces(plan.segments.size());
        for (const PlanFragment& fragment : tree.fragments) ++pieces[fragment.segment];
        EXPECT_LE(std::ranges::max(pieces), 3) << "seed " << seed;
        EXPECT_EQ(measure(tree).fallbackShare(), 0);
        tCuts += measure(tree).nodesByKind[size_t(CutKind::OpaT)];
    }
    EXPECT_GT(tCuts, 50);
}

TEST(Slicer, JoinsPiecesInALineAndDropsSpecks) {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (int i = 0; i < 10; ++i) {
        mesh.objects.emplace_back("panel");
        addSheet(mesh, {i, 0, 2}, {i + 1, 3, 2});
    }
    addBox(mesh, {{3, 0, 5}, {3.04, 3, 5.04}});
    addBox(mesh, {{6, 0, 5}, {7, 3, 7}});
    const auto scene = sceneOf(mesh);
    Progress progress;
    const Plan plan = sliceStorey(*scene, UpAxis::Y, 1.5, 1, progress);
    ASSERT_EQ(plan.segments.size(), 5);
    const Box longest = boundsOf(
        std::ranges::max(plan.segments, {}, [](const Segment& wall) { return boundsOf(wall.keys).diagonal(); }).keys);
    EXPECT_LT(glm::distance(longest.low, {0, -2, 0}), 1e-9);
    EXPECT_LT(glm::distance(longest.high, {10, -2, 0}), 1e-9);
    EXPECT_TRUE(
        mentions(failureOf([&] { sliceStorey(*scene, UpAxis::Y, 9, 1, progress); }), {"height 9", "from 0 to 3"}));
}

TEST(Slicer, SampleMoversMeetNothing) {
    Progress progress;
    Plan plan = sliceStorey(*sceneOf(makeDemoBuilding()), UpAxis::Y, 5.2, 1, progress);
    addSampleMovers(plan, 6);
    EXPECT_EQ(std::ranges::count_if(plan.segments, &Segment::moves), 10);
    EXPECT_EQ(settled(plan), "");
}

TEST(Editor, UndoRestoresThePlanAndWhetherItIsSaved) {
    const Plan original = makeDemoPlan();
    PlanEditor editor(original, 1, 2);
    editor.makeDoor(0, {0, 11});
    EXPECT_EQ(editor.plan().segments.size(), original.segments.size() + 2);
    EXPECT_TRUE(editor.plan().segments[0].moves());
    EXPECT_TRUE(editor.messages().empty());
    editor.markSaved();
    editor.remove(1);
    EXPECT_THROW(editor.addWall({Vec2(1), Vec2(1)}), Failure);
    EXPECT_TRUE(editor.hasUnsavedWork());
    editor.undo();
    EXPECT_FALSE(editor.hasUnsavedWork());
    editor.undo();
    EXPECT_TRUE(editor.plan() == original);
    EXPECT_TRUE(editor.hasUnsavedWork());
    editor.redo();
    EXPECT_FALSE(editor.hasUnsavedWork());
    EXPECT_TRUE(editor.tree().structure() == KineticTree(editor.plan(), 1, 2).structure());
}

}  // namespace
}  // namespace bspwalk
