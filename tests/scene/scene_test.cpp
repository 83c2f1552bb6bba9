#include <gtest/gtest.h>

#include <numbers>

#include "building/storeys.h"
#include "generate/demo.h"
#include "generate/shapes.h"
#include "scene/plumb_lines.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

size_t rectanglesOf(const Scene& scene) {
    size_t count = 0;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) count += scene.isRectangle(face);
    return count;
}

TEST(PlumbLines, OnlyAGreatPileOfSlabsGetsACoarserGrid) {
    const auto linesThrough = [](int slabs) {
        Mesh mesh;
        for (int i = 0; i < slabs; ++i) {
            const double z = i * 0.01;
            mesh.addPolygon(std::array{Vec3(0, 0, z), Vec3(9, 0, z), Vec3(9, 7, z), Vec3(0, 7, z)});
        }
        mesh.metresToAUnit = 1;
        const auto scene = sceneOf(mesh);
        const PlumbLines lines(*scene, Vec3(0, 0, 1), 128);
        EXPECT_EQ(lines[lines.size() / 2].size(), slabs);
        return lines.size();
    };
    EXPECT_EQ(linesThrough(30), 128 * 128);
    EXPECT_NEAR(2000.0 * double(linesThrough(2000)), PlumbLines::kMaxMeetings, 0.05 * PlumbLines::kMaxMeetings);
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

TEST(Scene, GroundsThatDwarfTheBuildingStillTellWhichWayIsUp) {
    const Mesh mesh = sheets(
        {{{-100, 0, -100}, {100, 0, 100}}, {{0, 0, 0}, {4, 3, 0}}, {{0, 0, 1}, {4, 3, 1}}, {{0, 0, 2}, {4, 3, 2}}});
    EXPECT_EQ(sceneOf(transformed(mesh, std::identity()))->up, UpAxis::Y);
}

TEST(Scene, TheDemoHasThreeStoreysInAnyUnits) {
    for (const double unit : {1.0, 0.01, 0.001}) {
        const auto scene = sceneOf(transformed(makeDemoBuilding(), [&](const Vec3& p) { return p / unit; }));
        ASSERT_EQ(scene->unit.metres, unit);
        const std::vector<double> storeys = findStoreys(*scene, {0, 1, 0}, unit);
        ASSERT_EQ(storeys.size(), 3);
        for (int i = 0; i < 3; ++i) EXPECT_NEAR((storeys[i] + scene->frame.origin.y) * unit, 3.6 * i, 0.06);
        EXPECT_EQ(groundStorey(*scene, storeys, {0, 1, 0}, unit), storeys[0]);
        EXPECT_NEAR(footprintAt(*scene, {0, 1, 0}, storeys[2] + 1 / unit).size().x * unit, 30, 1e-6);
    }
}

TEST(Scene, FacesWithNoAreaAreDroppedAndNothingElseIsRefused) {
    Mesh mesh;
    mesh.addPolygon(std::array{Vec3(0), Vec3(1), Vec3(2)});
    mesh.addPolygon(std::array{Vec3(1), Vec3(1), Vec3(1), Vec3(1)});
    EXPECT_EQ(failureOf([&] { sceneOf(mesh); }), "no face has any area");
    addSheet(mesh, {0, 0, 0}, {1, 0, 1});
    EXPECT_EQ(sceneOf(mesh)->faces.size(), 1);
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
