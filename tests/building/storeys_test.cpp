#include "building/storeys.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// A floor and four walls, from the origin.
void addOpenStorey(Mesh& mesh, double floor, const Vec3& size) {
    addBox(mesh, {{0, floor - 0.3, 0}, {size.x, floor + size.y, size.z}}, 0,
           std::array{Box{{0.2, floor, 0.2}, {size.x - 0.2, floor + size.y + 1, size.z - 0.2}}});
}

Mesh twoRoofedStoreys() {
    Mesh mesh{.up = UpAxis::Y};
    addOpenStorey(mesh, 0, {20, 2.7, 12});
    addOpenStorey(mesh, 3, {20, 2.7, 12});
    addBox(mesh, {{0, 5.7, 0}, {20, 6, 12}});
    return mesh;
}

std::vector<double> foundElevations(const Mesh& mesh) {
    const auto scene = sceneOf(mesh);
    std::vector<double> elevations;
    for (const Level& level : levelsOf(*scene, 1)) {
        elevations.push_back(std::round(100 * scene->frame.toFile(upDirection(*scene) * level.height).y) / 100);
    }
    return elevations;
}

TEST(Storeys, ARoofIsNoneThoughALanternStandsOnIt) {
    Mesh mesh = twoRoofedStoreys();
    addBox(mesh, {{4, 6, 4}, {16, 7.8, 5}});
    addBox(mesh, {{4, 6, 7}, {16, 7.8, 8}});
    EXPECT_EQ(foundElevations(mesh), (std::vector<double>{0, 3}));
}

TEST(Storeys, AnAtticWithNoWallsIsOne) {
    Mesh mesh = twoRoofedStoreys();
    for (const double eaves : {0.0, 12.0}) {
        mesh.addPolygon(std::array{Vec3(0, 6, eaves), Vec3(20, 6, eaves), Vec3(20, 9, 6), Vec3(0, 9, 6)});
    }
    EXPECT_EQ(foundElevations(mesh), (std::vector<double>{0, 3, 6}));
}

TEST(Storeys, ATopFloorWithNoRoofIsOne) {
    Mesh mesh{.up = UpAxis::Y};
    for (const double floor : {0.0, 3.0}) addOpenStorey(mesh, floor, {20, 2.7, 12});
    EXPECT_EQ(foundElevations(mesh), (std::vector<double>{0, 3}));
}

TEST(Storeys, AHungCeilingAndTheBottomOfTheGroundAreNone) {
    Mesh mesh{.up = UpAxis::Y};
    addOpenStorey(mesh, 0, {20, 5.3, 12});
    addBox(mesh, {{0, 5.3, 0}, {20, 5.6, 12}});
    addBox(mesh, {{0.3, 3, 0.3}, {19.7, 3.05, 11.7}});
    addBox(mesh, {{-1, -4, -1}, {21, -0.4, 13}});
    EXPECT_EQ(foundElevations(mesh), std::vector<double>{0});
}

TEST(Storeys, FacesMayBeWoundEitherWay) {
    const Mesh mirrored = transformed(twoRoofedStoreys(), [](const Vec3& p) { return Vec3(-p.x, p.y, p.z); });
    EXPECT_EQ(foundElevations(mirrored), (std::vector<double>{0, 3}));
}

TEST(Storeys, TheFilesOwnAreChosenByNameAndThenByNumber) {
    Mesh mesh = twoRoofedStoreys();
    mesh.facts.storeys = {{"Cellar", -3}, {"0", 0}, {"Loft", 3}};
    const auto scene = sceneOf(mesh);
    const std::vector<Level> levels = levelsOf(*scene, 1);
    ASSERT_EQ(levels.size(), 3);
    EXPECT_EQ(levels[2].named, 2);
    EXPECT_NEAR(levels[2].height, scene->frame.toScene(Vec3(0, 3, 0)).y, 1e-9);
    EXPECT_EQ(levelNamed(levels, "Cellar"), 0);
    EXPECT_EQ(levelNamed(levels, "0"), 1);
    EXPECT_EQ(levelNamed(levels, "2"), 2);
    for (const char* unknown : {"3", "-1", "2nd", ""}) {
        EXPECT_TRUE(mentions(failureOf([&] { levelNamed(levels, unknown); }), {"0 'Cellar', 1 '0', 2 'Loft'"}));
    }
}

}  // namespace
}  // namespace bspwalk
