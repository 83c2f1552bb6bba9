#include <gtest/gtest.h>

#include <numeric>

#include "generate/demo.h"
#include "geometry/random.h"
#include "paint/clusters/open_region.h"
#include "paint/frame_planner.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

ScreenPolygon onScreen(const std::vector<glm::vec2>& corners) {
    ScreenPolygon polygon;
    polygon.resize(corners.size());
    polygon.bounds = kNoBounds;
    for (size_t i = 0; i < corners.size() || i % 4 != 0; ++i) {
        const glm::vec2 corner = corners[std::min(i, corners.size() - 1)];
        polygon.xs[i / 4][i % 4] = corner.x;
        polygon.ys[i / 4][i % 4] = corner.y;
        polygon.bounds = lesser(polygon.bounds, Floats4{corner.x, corner.y, -corner.x, -corner.y});
    }
    return polygon;
}

TEST(OpenRegion, NeighboursLeaveNoSeamAndAGapOfATenthOfAPixelStaysOpen) {
    for (const float gap : {0.0F, 0.1F}) {
        OpenRegion open;
        open.reset({&kAllPixels, 1}, 1000, 600);
        open.paint(onScreen({{-9, -9}, {300, -9}, {700, 700}, {-9, 700}}), true);
        open.paint(onScreen({{300 + gap, -9}, {1100, -9}, {1100, 345.5}, {500 + gap, 345.5}}), true);
        open.paint(onScreen({{500, 345.5}, {700, 700}, {1100, 700}, {1100, 345.5}}), true);
        EXPECT_EQ(open.empty(), gap == 0);
        EXPECT_EQ(open.meets(Floats4{350, 100, -400, -150}), gap > 0);
        EXPECT_FALSE(open.meets(Floats4{430, 10, -480, -60}));
    }
}

TEST(OpenRegion, NeverCoversAPointThatNoPolygonDoes) {
    for (uint64_t seed = 1; seed <= 20; ++seed) {
        Random random(seed);
        OpenRegion open;
        open.reset({&kAllPixels, 1}, 1000, 600);
        std::vector<std::pair<Vec2, double>> discs;  // each holds its polygon
        for (int i = 0; i < 25; ++i) {
            const auto [centre, radius] =
                discs.emplace_back(Vec2(random.between(0, 1000), random.between(0, 600)), random.between(5, 160));
            std::vector<glm::vec2> corners;
            for (double angle = random.between(0, 1); angle < 6.28;
                 angle += random.between(1e-5, i % 3 == 0 ? 0.5 : 2)) {
                corners.emplace_back(centre + radius * Vec2(std::cos(angle), std::sin(i % 2 == 0 ? angle : -angle)));
            }
            open.paint(onScreen(corners), true);
        }
        int covered = 0;
        for (int i = 0; i < 500; ++i) {
            const glm::vec2 point(random.between(0, 999), random.between(0, 599));
            if (open.meets(Floats4{point.x, point.y, -point.x, -point.y} - 0.01F)) continue;
            ++covered;
            EXPECT_TRUE(std::ranges::any_of(
                discs, [&](const auto& disc) { return glm::distance(Vec2(point), disc.first) < disc.second + 0.02; }));
        }
        EXPECT_GT(covered, 100);
    }
}

// This plays the card's part: it keeps the ring, and reads each frame's fragments back from it.
class Clustering : public testing::Test {
protected:
    std::vector<uint32_t> paint(const Shot& shot) {
        tree.update(shot);
        plan = planner.plan(tree, shot, std::move(plan));
        const Batches::RingPlace place = plan.batches.ringPlace().value();
        if (ring.size() != place.capacity) ring.assign(place.capacity, UINT32_MAX);
        EXPECT_LE(place.firstIndex + plan.batches.indices().size(), ring.size());
        std::ranges::copy(plan.batches.indices(), ring.begin() + place.firstIndex);
        std::vector<uint32_t> fragments;
        for (const IndexRange& range : plan.batches.ranges()) {
            for (uint32_t i = range.first; i < range.first + range.count; i += 3) {
                const auto fan = std::ranges::upper_bound(model->fans, ring.at(i), {}, &Fan::firstVertex) - 1;
                if (ring[i + 1] == fan->firstVertex + 1) fragments.push_back(fan - model->fans.begin());
            }
        }
        return fragments;
    }

    std::vector<uint32_t> exactly(Shot shot, bool masks) const {
        shot.culling = {.mask = masks};
        std::vector<uint32_t> fragments;
        for (const DrawItem& item : FramePlanner().plan(tree, shot).items) fragments.push_back(item.fragment);
        return fragments;
    }

    Shot shotFrom(const Vec3& eye, const Vec3& target) const {
        return {.camera = *cameraAt(model->scene(), eye, target, 60, 1),
                .viewport = {320, 180},
                .culling = {.clusters = true}};
    }

    Progress progress;
    std::shared_ptr<const PaintModel> model = makePaintModel(treeOf(sceneOf(makeDemoBuilding())), progress);
    DisplayedTree tree{model};
    FramePlanner planner;
    FramePlan plan;
    std::vector<uint32_t> ring;
};

TEST_F(Clustering, EveryFrameHasAllThatShowsInTheExactOrderWhileTheRingWraps) {
    size_t written = 0;
    for (int frame = 0; frame < 240; ++frame) {
        const double reach = frame < 75 ? 30 : 5;
        Shot shot =
            shotFrom({reach * std::cos(0.07 * frame), 2 + 0.05 * frame, reach * std::sin(0.07 * frame)}, {0, 4, 0});
        shot.camera.orthographic = frame / 10 == 3;
        if (frame / 10 == 5) {
            auto hidden = std::make_shared<std::vector<bool>>(model->scene().mesh->objects.size());
            for (size_t i = frame % 2; i < hidden->size(); i += 2) (*hidden)[i] = true;
            shot.cutaway.hiddenObjects = hidden;
        }
        std::vector<uint32_t> painted = paint(shot);
        written += plan.batches.indices().size();
        if (frame % 3 != 0) continue;
        for (const uint32_t fragment : painted) ASSERT_TRUE(tree.hidden().empty() || tree.hidden()[fragment] == 0);

        // The mask errs by a sliver of a pixel, so it may keep a few that do not show.
        const std::vector<uint32_t> shown = exactly(shot, true);
        std::vector<uint32_t> places(model->fans.size(), kNoNode);
        for (uint32_t i = 0; i < painted.size(); ++i) places[painted[i]] = i;
        EXPECT_LE(std::ranges::count_if(shown, [&](uint32_t one) { return places[one] == kNoNode; }), shown.size() / 50)
            << frame;
        std::vector<uint32_t> order;
        for (const uint32_t fragment : exactly(shot, false)) {
            if (places[fragment] != kNoNode) order.push_back(places[fragment]);
        }
        ASSERT_TRUE(std::ranges::is_sorted(order)) << frame;
    }
    EXPECT_GT(written, 2 * ring.size());
}

TEST_F(Clustering, ASubtreeIsSortedAgainOnlyWhenTheEyeCrossesOneOfItsPlanes) {
    paint(shotFrom({30, 20, 30}, {0, 4, 0}));
    const size_t atFirst = plan.subtreesSorted;
    EXPECT_GT(atFirst, 20);
    paint(shotFrom({30, 20, 30}, {0, 4.01, 0}));
    EXPECT_EQ(plan.subtreesSorted, 0);
    paint(shotFrom({30.01, 20, 30}, {0, 4, 0}));
    EXPECT_LT(plan.subtreesSorted, atFirst / 5);
    paint(shotFrom({-30, 20, 30}, {0, 4, 0}));
    EXPECT_GT(plan.subtreesSorted, atFirst / 2);
}

TEST_F(Clustering, ARoomHidesMostOfTheBuildingAtAnySizeOfPicture) {
    Shot shot = shotFrom({3.5, 1.6, -7.2}, {-2, 1.2, -10.5});
    const size_t small = paint(shot).size();
    shot.viewport = {3840, 2160};
    EXPECT_LT(std::max(small, paint(shot).size()), model->fans.size() / 20);
}

}  // namespace
}  // namespace bspwalk
