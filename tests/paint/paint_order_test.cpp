#include "paint/visibility/paint_order.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/parallel.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "paint/batches.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

std::shared_ptr<const PaintModel> modelOf(const Mesh& mesh) {
    Progress progress;
    return makePaintModel(treeOf(sceneOf(mesh)), progress);
}

// The polygon that each draw item comes from, back to front.
std::vector<uint32_t> painted(const PaintModel& model, const Vec3& eye, const Vec3& target, Culling culling = {},
                              Viewport viewport = {333, 187}) {
    PaintOrder order;
    const Projection projection(model.scene(), *cameraAt(model.scene(), eye, target, 60, 1), viewport);
    std::vector<uint32_t> polygons;
    for (const DrawItem& item : order.find(model, projection, {Shading::Flat, culling}).items) {
        polygons.push_back(model.scene().surfaceOf(model.tree->fragments[item.fragment].face).firstPolygon);
    }
    return polygons;
}

using Polygons = std::vector<uint32_t>;

TEST(PaintOrder, AWallHidesWhatIsBehindItAndGlassDoesNot) {
    Mesh mesh = sheets({{{-1, -1, 0}, {1, 1, 0}}, {{-2, -2, 1}, {2, 2, 1}}});
    EXPECT_EQ(painted(*modelOf(mesh), {0, 0, 9}, {0, 0, 0}), Polygons{1});
    EXPECT_EQ(painted(*modelOf(mesh), {0, 0, 9}, {0, 0, 0}, {.mask = false}), (Polygons{0, 1}));
    EXPECT_EQ(painted(*modelOf(mesh), {0, 0, -9}, {0, 0, 0}), (Polygons{1, 0}));
    EXPECT_EQ(painted(*modelOf(mesh), {0, 0, 9}, {0, 0, 20}), Polygons{});
    mesh.polygons[1].material = mesh.addMaterial("glass", {0, 0, 1}, 0.5);
    EXPECT_EQ(painted(*modelOf(mesh), {0, 0, 9}, {0, 0, 0}), (Polygons{0, 1}));
}

TEST(PaintOrder, AClosedRoomLeavesNoPinholeToSeeOutOf) {
    Mesh mesh;
    addBox(mesh, {Vec3(-3), Vec3(3)});
    addBox(mesh, {Vec3(-9), Vec3(9)});
    const auto model = modelOf(mesh);
    Random random(1);
    for (int view = 0; view < 50; ++view) {
        const Vec3 eye = random.inside({Vec3(-2), Vec3(2)});
        EXPECT_LT(std::ranges::max(painted(*model, eye, eye + random.direction())), 6);
    }
}

TEST(PaintOrder, CoplanarFacesGoByFacingThenFileOrderButADecalStaysOnTop) {
    const Culling all{.mask = false};
    const Mesh overlapping = sheets({{{0, 0, 0}, {2, 2, 0}}, {{1, 1, 0}, {4, 4, 0}}});
    EXPECT_EQ(painted(*modelOf(overlapping), {2, 2, 9}, {2, 2, 0}, all), (Polygons{0, 1}));

    const Mesh decalFirst = sheets({{{1, 1, 0}, {2, 2, 0}}, {{0, 0, 0}, {4, 4, 0}}});
    EXPECT_EQ(painted(*modelOf(decalFirst), {2, 2, 9}, {2, 2, 0}), (Polygons{1, 0}));
    EXPECT_EQ(painted(*modelOf(decalFirst), {2, 2, -9}, {2, 2, 0}), (Polygons{1, 0}));

    Mesh backToBack;
    addRectangle(backToBack, {{0, 0, 0}, {4, 4, 0}}, 2, true);
    addRectangle(backToBack, {{0, 0, 0}, {4, 4, 0}}, 2, false);
    EXPECT_EQ(painted(*modelOf(backToBack), {2, 2, 9}, {2, 2, 0}, all), (Polygons{1, 0}));
    EXPECT_EQ(painted(*modelOf(backToBack), {2, 2, -9}, {2, 2, 0}, all), (Polygons{0, 1}));
}

TEST(PaintOrder, KeepsEveryFaceThatARayThroughAPixelSeesFirst) {
    const Viewport viewport{67, 41};
    for (uint64_t seed = 1; seed <= 10; ++seed) {
        const Mesh mesh = randomSoup(seed, 60);
        const auto model = modelOf(mesh);
        const std::vector<Triangle> triangles = triangulate(mesh);
        Random random(seed);
        const Camera camera{random.direction() * double(seed), random.direction()};
        const Polygons kept = painted(*model, camera.eye, camera.target, {}, viewport);
        for (int y = 0; y < viewport.height; ++y) {
            for (int x = 0; x < viewport.width; ++x) {
                const auto firstSeen = [&](double dx, double dy) {
                    const Vec2 place(2 * (x + dx) + 1 - viewport.width, 2 * (y + dy) + 1 - viewport.height);
                    const auto hits =
                        crossingsOf(mesh, triangles, camera.eye, camera.rayThrough(place / double(viewport.height)));
                    return hits.empty() ? Mesh::kNone : hits[0].polygon;
                };
                const uint32_t seen = firstSeen(0, 0);
                if (seen == Mesh::kNone || std::ranges::count(kept, seen) > 0) continue;
                ASSERT_FALSE(firstSeen(0.1, 0) == seen && firstSeen(-0.1, 0) == seen && firstSeen(0, 0.1) == seen &&
                             firstSeen(0, -0.1) == seen)
                    << "seed " << seed << " at " << x << ", " << y;
            }
        }
    }
}

TEST(PaintOrder, AVeryWidePictureOnOneThreadIsStillInOrder) {
    const ThreadLimit limit(1);
    const auto model =
        modelOf(sheets({{{-90, -1, 0}, {90, 1, 0}}, {{-80, 0, 1}, {-79, 2, 1}}, {{79, 0, -1}, {80, 2, -1}}}));
    EXPECT_EQ(painted(*model, {0, 0, 5}, {0, 0, 0}, {}, {9000, 200}), (Polygons{2, 0, 1}));
}

TEST(Batches, OnlyGlassAndSmallItemsAfterItAreBlended) {
    PaintModel model;
    model.fans = {{0, 4, Coverage::Opaque, false}, {4, 3, Coverage::Glass, false}};
    const std::vector<DrawItem> items{{5, 0, 10}, {4, 1, 10}, {3, 0, 10}, {2, 1, 10}, {1, 0, 900'000}};
    Batches batches;
    batches.clear(false);
    batches.add(model, items, Shading::Flat);
    std::vector<std::pair<uint32_t, bool>> runs;
    for (const Batches::Run& run : batches.runs()) {
        runs.emplace_back(batches.ranges()[run.firstRange].count, run.isBlended());
    }
    EXPECT_EQ(runs, (std::vector<std::pair<uint32_t, bool>>{{6, false}, {12, true}, {6, false}}));
    EXPECT_EQ(std::vector(batches.indices().begin(), batches.indices().begin() + 9),
              (Polygons{0, 1, 2, 0, 2, 3, 4, 5, 6}));
}

TEST(Camera, TheHomeViewTakesInTheBuildingAndNearlyFillsThePicture) {
    const auto scene = sceneOf(sheets({{{0, 0, 0}, {9, 4, 0}}, {{0, 0, 0}, {0, 2, 7}}, {{3, 0, 2}, {3, 6, 3}}}));
    for (const double aspect : {0.5, 1.8}) {
        const Camera camera = homeView(*scene, 60, aspect);
        double reach = 0;
        for (const Vec3& corner : scene->corners) {
            const Vec3 offset = corner - camera.eye;
            const double scale = glm::dot(offset, camera.ahead()) * camera.halfHeight();
            reach = std::max({reach, std::abs(glm::dot(offset, camera.right())) / scale / aspect,
                              std::abs(glm::dot(offset, glm::cross(camera.right(), camera.ahead()))) / scale});
        }
        EXPECT_NEAR(reach, 0.88, 1e-9);
    }
}

}  // namespace
}  // namespace bspwalk
