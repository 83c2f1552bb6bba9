#include <gtest/gtest.h>

#include <numbers>

#include "geometry/polygon.h"
#include "geometry/random.h"
#include "scene/demo.h"
#include "scene/shapes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

Mesh tiledFloor(int side, const std::function<bool(int, int)>& hasTile) {
    Mesh mesh;
    for (int i = 0; i < side * side; ++i) {
        if (hasTile(i % side, i / side)) addSheet(mesh, {i % side, 0, i / side}, {i % side + 1, 0, i / side + 1});
    }
    return mesh;
}

size_t rectanglesOf(const Scene& scene) {
    size_t count = 0;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) count += scene.isRectangle(face);
    return count;
}

TEST(Merge, AGridBecomesOneRectangle) {
    const auto scene = sceneOf(tiledFloor(30, [](int, int) { return true; }));
    EXPECT_EQ(scene->faces.size(), 1);
    EXPECT_TRUE(scene->isRectangle(0));
}

TEST(Merge, RandomTilingsGiveConvexFacesThatCoverEachTileOnce) {
    for (uint64_t seed = 0; seed < 40; ++seed) {
        const auto hasTile = [&](int x, int z) { return mixBits(seed, 100 * x + z) % 5 != 0; };
        // A shear keeps the outline from following the axes.
        const auto shear = [&](const Vec3& p) { return Vec3(p.x + (seed % 2 == 0 ? 0 : 0.05 * p.z * p.z), 0, p.z); };
        const auto scene = sceneOf(transformed(tiledFloor(8, hasTile), shear));
        for (int i = 0; i < 64; ++i) {
            const Vec3 point = scene->frame.toScene(shear({i % 8 + 0.37, 0, std::floor(i / 8.0) + 0.61}));
            int layers = 0;
            for (uint32_t face = 0; face < scene->faces.size(); ++face) {
                layers += covers(scene->cornersOf(face), scene->planeOf(face).normal, point, 0);
            }
            ASSERT_EQ(layers, hasTile(i % 8, i / 8)) << "seed " << seed;
        }
        EXPECT_NEAR(areaOf(*scene), areaOf(*scene->mesh), 1e-9);
    }
}

TEST(Merge, KeepsMaterialsTextureSeamsAndDuplicatesApart) {
    Mesh materials = sheets({{{0, 0, 0}, {1, 0, 1}}, {{1, 0, 0}, {2, 0, 1}}});
    Mesh continuous = materials;
    materials.polygons[1].material = materials.addMaterial("other", {1, 0, 0});
    EXPECT_EQ(sceneOf(materials)->faces.size(), 2);

    continuous.textures.push_back({1, 1, {0, 0, 0, 255}});
    continuous.materials[0].texture = 0;
    for (Mesh::Corner& corner : continuous.corners) {
        corner.uv = corner.position;
        continuous.uvs.emplace_back(continuous.positions[corner.position].x, continuous.positions[corner.position].z);
    }
    Mesh seamed = continuous;
    for (size_t i = 4; i < 8; ++i) seamed.uvs[i].x += 0.25F;
    const auto whole = sceneOf(continuous);
    EXPECT_EQ(whole->faces.size(), 1);
    EXPECT_NEAR(whole->attributesAt(0, whole->frame.toScene({1.5, 0, 0.25})).uv.x, 1.5, 1e-6);
    EXPECT_EQ(sceneOf(seamed)->faces.size(), 2);

    const auto doubled = sceneOf(sheets({{{0, 0, 0}, {1, 0, 1}}, {{0, 0, 0}, {1, 0, 1}}}));
    EXPECT_EQ(doubled->faces.size(), 2);
    EXPECT_DOUBLE_EQ(areaOf(*doubled), 2);
}

TEST(Merge, CreasesAreABoxsEdgesAndItsOpeningsOnly) {
    Mesh mesh;
    addBox(mesh, {{0, 0, 0}, {6, 3, 1}}, 0, std::array{Box{{2, 1, -1}, {4, 2, 2}}});
    const auto scene = sceneOf(mesh);
    double length = 0;
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        const std::span<const Vec3> corners = scene->cornersOf(face);
        for (const auto& [corner, from, to] : scene->creasesOf(face)) {
            length += (to - from) * glm::distance(corners[corner], corners[(corner + 1) % corners.size()]);
        }
    }
    EXPECT_NEAR(length, 2 * 4 * ((6 + 3 + 1) + (2 + 1 + 1)), 1e-4);  // each edge borders two faces
}

TEST(Scene, SmoothingGroupsRoundAColumnButNotItsEnds) {
    Mesh mesh;
    addTurned(mesh, {0, 0, 0}, std::array{Vec2(1, 0), Vec2(1, 2)}, 16, 0);
    for (Mesh::Polygon& polygon : mesh.polygons) polygon.smoothingGroup = 1;
    const auto scene = sceneOf(mesh);
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        const Vec3 corner = scene->cornersOf(face)[0];
        const Vec3& flat = scene->planeOf(face).normal;
        const Vec3 expected = std::abs(flat.y) > 0.5 ? flat : Vec3(corner.x, 0, corner.z);
        EXPECT_GT(glm::dot(Vec3(scene->attributesAt(face, corner).normal), expected), 0.995);
    }
}

TEST(Scene, ASurveyedBuildingGetsItsAxesAndItsVerticalBack) {
    const auto plain = sceneOf(makeDemoBuilding());
    const auto turned = sceneOf(transformed(makeDemoBuilding(), surveyed));
    EXPECT_EQ(turned->up, UpAxis::Z);
    EXPECT_EQ(sceneOf(transformed(makeDemoBuilding(), std::identity()))->up, UpAxis::Y);
    EXPECT_NEAR(turned->core.diagonal(), 1000 * plain->core.diagonal(), 1e-3);
    EXPECT_NEAR(areaOf(*turned) / areaOf(*plain), 1e6, 1e-2);
    EXPECT_NEAR(rectanglesOf(*turned), rectanglesOf(*plain), 0.02 * rectanglesOf(*plain));
}

TEST(Scene, AFarStrayChangesNeitherTheToleranceNorTheBuilding) {
    const auto plain = sceneOf(makeDemoBuilding());
    for (const double distance : {2e3, 1e6, 1e11}) {
        Mesh mesh = makeDemoBuilding();
        mesh.addPolygon(std::array{Vec3(distance, 0, 0), Vec3(distance, 1, 0), Vec3(distance, 0, 1)});
        const auto scene = sceneOf(mesh);
        EXPECT_EQ(scene->tolerance, plain->tolerance);
        EXPECT_EQ(scene->building.low, plain->building.low);
        EXPECT_EQ(scene->building.high, plain->building.high);
        EXPECT_EQ(scene->faces.size(), plain->faces.size() + 1);
    }
}

TEST(Scene, TheBuildingLeavesOutWideGrounds) {
    Mesh mesh = sheets({{{-30, 0, -20}, {10, 0, 20}}});
    addBox(mesh, {{0, 0, 0}, {6, 3, 6}});
    EXPECT_LT(sceneOf(mesh)->building.size().x, 10);
}

TEST(Scene, FacesWithNoAreaAreDroppedAndNothingElseIsRefused) {
    Mesh mesh;
    mesh.addPolygon(std::array{Vec3(0), Vec3(1), Vec3(2)});
    mesh.addPolygon(std::array{Vec3(1), Vec3(1), Vec3(1), Vec3(1)});
    EXPECT_EQ(failureOf([&] { sceneOf(mesh); }), "no face has any area");
    addSheet(mesh, {0, 0, 0}, {1, 0, 1});
    EXPECT_EQ(sceneOf(mesh)->faces.size(), 1);
}

TEST(Demo, IsAFewThousandFacesMostlyRectangles) {
    const auto scene = sceneOf(makeDemoBuilding());
    EXPECT_GT(scene->faces.size(), 2000);
    EXPECT_LT(scene->inputFaces, 9000);
    EXPECT_GT(rectanglesOf(*scene), 0.7 * scene->faces.size());
}

TEST(Demo, EachCycleBeamHidesPartOfAnother) {
    const Mesh mesh = makeDemoBuilding();
    std::vector<Triangle> beams = triangulate(mesh);
    const auto nameOf = [&](uint32_t polygon) { return mesh.objects[mesh.polygons[polygon].object]; };
    std::erase_if(beams, [&](const Triangle& t) { return !nameOf(t.polygon).starts_with("Cycle beam"); });
    std::set<std::string> overlaps;
    for (int i = 0; i < 3600; ++i) {
        const auto hits =
            crossingsOf(mesh, beams, {-2.5 + i % 60 * 0.1, 4 + std::floor(i / 60.0) * 0.1, 9}, {0, 0, -1});
        if (hits.empty() || nameOf(hits.front().polygon) == nameOf(hits.back().polygon)) continue;
        overlaps.insert({nameOf(hits.front().polygon).back(), nameOf(hits.back().polygon).back()});
    }
    EXPECT_EQ(overlaps, (std::set<std::string>{"13", "21", "32"}));
}

TEST(Image, ResamplingKeepsTheMeanAtAnySize) {
    Image stripes{37, 5, std::vector<uint8_t>(4 * 37 * 5)};
    for (int i = 0; i < 37 * 5; ++i) std::fill_n(stripes.at(i % 37, i / 37), 4, i % 37 < 10 ? 222 : 0);
    for (const int side : {1, 16, 64}) {
        double sum = 0;
        for (const uint8_t value : resample(stripes, side, side).pixels) sum += value;
        EXPECT_NEAR(sum / (4 * side * side), 60, side == 1 ? 6 : 1);
    }
}

}  // namespace
}  // namespace bspwalk
