#include <gtest/gtest.h>

#include <set>

#include "bsp/algorithms/given.h"
#include "generate/demo.h"
#include "paint/frame_planner.h"
#include "paint/inspect/cut_picking.h"
#include "paint/inspect/split_changes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

class CutsInView : public testing::Test {
protected:
    std::shared_ptr<const PaintModel> modelOf(const std::shared_ptr<const Tree>& tree) {
        return makePaintModel(tree, progress);
    }

    // A wall at z = 0, cut upright at these places, with a screen beyond its end.
    std::shared_ptr<const PaintModel> wallCutAt(std::initializer_list<double> places) {
        GivenCuts cuts;
        for (const double x : places) {
            if (!cuts.nodes.empty()) cuts.nodes.back().front = cuts.nodes.size();
            cuts.nodes.push_back({Plane::atCoordinate(0, x)});
        }
        return modelOf(buildTree(wall, givenAlgorithm(), {.given = std::make_shared<const GivenCuts>(cuts)}, progress));
    }

    static Shot shotOf(const Scene& scene, const Vec3& eye, const Vec3& target) {
        return {cameraAt(scene, eye, target, 60, 1).value(), {}, {.cuts = {.shown = true}}};
    }
    static std::set<uint32_t> nodesOf(const DisplayedTree& tree) {
        std::set<uint32_t> nodes;
        for (const ChosenCut& cut : tree.chosenCuts()) nodes.insert(cut.node);
        return nodes;
    }

    Progress progress;
    std::shared_ptr<const Scene> wall = sceneOf(sheets({{{0, 0, 0}, {8, 3, 0}}, {{0, 0, -4}, {8, 3, -4}}}));
};

TEST_F(CutsInView, ACutBehindAWallIsLeftOutButForXRay) {
    const auto scene = sceneOf(sheets({{{-9, -9, 0}, {9, 9, 0}}, {{-1, -1, -3}, {1, 1, -3}}}));
    const auto tree =
        buildTree(scene, givenAlgorithm(),
                  {.given = std::make_shared<const GivenCuts>(GivenCuts{.nodes = {{{{0, 0, 1}, 0}}}})}, progress);
    DisplayedTree displayed(modelOf(tree));
    Shot shot = shotOf(*scene, {0, 0, 3}, {0, 0, 0});
    displayed.update(shot);
    EXPECT_EQ(nodesOf(displayed), std::set{0U});
    shot.style.cuts.xRay = true;
    displayed.update(shot);
    EXPECT_EQ(nodesOf(displayed), (std::set{0U, 1U}));
}

TEST_F(CutsInView, ACutThatIsSeenEdgeOnIsALineOnTheFaceAndCanBePicked) {
    DisplayedTree displayed(wallCutAt({3}));
    Shot shot = shotOf(*wall, {4, 1.5, 6}, {4, 1.5, 0});
    shot.camera.orthographic = true;
    displayed.update(shot);
    const auto cutOver = [&](const Vec3& point) {
        return cutAt(displayed, shot.camera, shot.camera.placeOf(wall->frame.toScene(point)).value(), 0.02);
    };
    EXPECT_EQ(cutOver({3.02, 1.2, 0}), 0);
    EXPECT_NE(cutOver({3.5, 1.2, 0}), 0);
}

TEST_F(CutsInView, TheyStayStillWhileTheCameraSwaysAndFollowItWhenItTurns) {
    const auto scene = sceneOf(makeDemoBuilding());
    DisplayedTree displayed(modelOf(treeOf(scene)));
    const Vec3 eye(4.5, 5.3, 5.4);
    const Vec3 target(-3, 4.4, -4);
    displayed.update(shotOf(*scene, eye, target));
    const std::set<uint32_t> first = nodesOf(displayed);
    ASSERT_GE(first.size(), 6);
    std::map<uint32_t, float> last;
    for (const ChosenCut& cut : displayed.chosenCuts()) last[cut.node] = cut.strength;
    const auto step = [&](const Shot& shot) {
        displayed.update(shot);
        std::map<uint32_t, float> now;
        for (const ChosenCut& cut : displayed.chosenCuts()) now[cut.node] += cut.strength;
        for (const auto& [node, strength] : last) now.try_emplace(node, 0);
        for (const auto& [node, strength] : now) EXPECT_LT(std::abs(strength - last[node]), 0.11F);
        last = now;
    };
    for (int frame = 0; frame < 200; ++frame) {
        step(shotOf(*scene, eye + Vec3(0.15 * std::sin(0.13 * frame), 0, 0), target));
        ASSERT_TRUE(std::ranges::all_of(first, [&](uint32_t node) { return last[node] == 1; })) << frame;
    }
    Shot turned;
    for (int frame = 0; frame <= 100; ++frame) {
        step(turned = shotOf(*scene, eye, eye + rotate(target - eye, {0, 1, 0}, 0.03 * frame)));
    }
    for (int frame = 0; frame < 100 && !displayed.isSettled(); ++frame) step(turned);
    EXPECT_TRUE(displayed.isSettled());
    EXPECT_NE(nodesOf(displayed), first);
}

TEST_F(CutsInView, OnlyTheSplitsThatDifferAreMarked) {
    const auto before = wallCutAt({2, 5});
    const auto now = wallCutAt({5, 7});
    const SplitChanges changes = findSplitChanges(*before, *now, shotOf(*wall, {4, 1.5, 9}, {4, 1.5, 0}));
    std::set<std::pair<int, bool>> lines;
    for (const SplitChanges::Line& line : changes.lines) {
        const Vec3 from = wall->frame.toFile(Vec3(line.from));
        EXPECT_NEAR(from.z, 0, 1e-5);
        lines.emplace(std::lround(from.x), line.isNew);
    }
    EXPECT_EQ(lines, (std::set<std::pair<int, bool>>{{2, false}, {7, true}}));

    PaintModel different = *now;
    different.looks = looksOfDifference(*now, *before->tree);
    std::set<int> outlined;
    for (const Fan& fan : different.fans) {
        for (size_t corner = 0; corner < different.ringOf(fan).size(); ++corner) {
            if (different.edgeOf(fan, corner) != EdgeKind::Cut) continue;
            outlined.insert(int(std::lround(wall->frame.toFile(Vec3(different.ringOf(fan)[corner].position)).x)));
        }
    }
    EXPECT_EQ(outlined, std::set{7});
}

TEST_F(CutsInView, TheGhostIsWhatTheFrozenEyeDidNotPaint) {
    DisplayedTree displayed(wallCutAt({3}));
    Shot shot = shotOf(*wall, {14, 9, 5}, {4, 1.5, -2});
    shot.style = {.showsCulled = true};
    shot.inspection.frozenEye = {shotOf(*wall, {4, 1.5, 6}, {4, 1.5, 0}).camera, {}};
    displayed.update(shot);
    const FramePlan plan = FramePlanner().plan(displayed, shot);
    const auto depthsOf = [&](std::span<const DrawItem> items) {
        std::vector<int> depths;
        for (const DrawItem& item : items) {
            const Vec3 corner = plan.whole->ringOf(plan.whole->fans[item.fragment])[0].position;
            depths.push_back(int(std::lround(wall->frame.toFile(corner).z)));
        }
        return depths;
    };
    EXPECT_EQ(depthsOf(plan.items), (std::vector{0, 0}));
    EXPECT_EQ(depthsOf(plan.ghost), (std::vector{-4, -4}));
}

}  // namespace
}  // namespace bspwalk
