#include <glm/mat3x3.hpp>

#include "generate/demo.h"
#include "generate/shapes.h"
#include "plan/kinetic_tree.h"
#include "plan/raise.h"
#include "scene/building_box.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// As a glTF file would give it.
Mesh doubtedHouse(const Vec3& size, const glm::dmat3& change = glm::dmat3(1)) {
    Mesh mesh{.up = UpAxis::Y, .metresToAUnit = 1, .untrustedFile = "a.glb"};
    for (int storey = 0; 3 * storey < size.y; ++storey) {
        const Box outside{{0, 3 * storey, 0}, {size.x, 3 * storey + 3, size.z}};
        addBox(mesh, outside, 0, std::array{outside.grown(-0.2)});
        for (int chair = 1; chair < 4; ++chair) {
            addBox(mesh, {{chair, 3 * storey + 0.2, 1}, {chair + 0.5, 3 * storey + 1, 1.5}});
        }
    }
    for (Vec3& position : mesh.positions) position = change * position;
    return mesh;
}

TEST(Conventions, AHouseAndATowerAreBelieved) {
    for (const Vec3& size : {Vec3(8, 3, 6), Vec3(12, 6, 9), Vec3(30, 300, 30)}) {
        const auto scene = sceneOf(doubtedHouse(size));
        EXPECT_EQ(scene->mesh->warnings, std::vector<std::string>()) << size.y;
        EXPECT_EQ(scene->unit.metres, 1);
    }
}

TEST(Conventions, AStatedUnitThatMakesAHouseAbsurdCountsAsNone) {
    for (const double scale : {1000.0, 100.0, 0.001}) {
        const auto scene = sceneOf(doubtedHouse({8, 3, 6}, glm::dmat3(scale)));
        EXPECT_FALSE(scene->unit.isKnown()) << scale;
        EXPECT_TRUE(mentions(scene->mesh->warnings.at(0), {"a.glb", "not believed"}));
    }
    Mesh demo = transformed(makeDemoBuilding(), [](const Vec3& point) { return point / kMetresToAnInch; });
    demo.metresToAUnit = 1;
    demo.untrustedFile = "a.glb";
    EXPECT_EQ(sceneOf(demo)->unit, (Unit{kMetresToAnInch, Unit::Source::Evidence}));
}

TEST(Units, DoorsStairsAndStoreysTellEachUnitHoweverTheBuildingIsTurned) {
    for (const NamedUnit& unit : kNamedUnits) {
        const Mesh mesh =
            transformed(makeDemoBuilding(), [&](const Vec3& point) { return surveyed(point) / 1000.0 / unit.metres; });
        EXPECT_EQ(sceneOf(mesh)->unit, (Unit{unit.metres, Unit::Source::Evidence})) << unit.name;
    }
}

TEST(Units, ABareBlockIsKnownOnlyIfOneUnitAloneFitsItAndGivesItARoomsHeight) {
    const auto unitOfBlock = [](const Vec3& size) {
        Mesh mesh{.up = UpAxis::Y};
        addBox(mesh, {Vec3(0), size});
        return sceneOf(mesh)->unit.known();
    };
    EXPECT_EQ(unitOfBlock({7, 2.8, 14}), 1);
    EXPECT_EQ(unitOfBlock({140, 96, 110}), std::nullopt);  // a tower in metres, or a room in inches
    EXPECT_EQ(unitOfBlock({36, 11, 23}), std::nullopt);
    EXPECT_EQ(unitOfBlock({30, 6, 30}), std::nullopt);  // only metres make it a building, but it may be none
    EXPECT_EQ(unitOfBlock({0.3, 0.1, 0.2}), std::nullopt);
}

TEST(Units, APlanIsKnownOnlyByTheHeightThatItStates) {
    Plan plan{.segments = {{.keys = {{0, {Vec2(0, 0), Vec2(40, 30)}}}}}};
    const auto unit = [&] {
        return raise(plan, 0, KineticTree(plan, 1, 0).snapshot(), plan.bounds())->scene->unit.known();
    };
    EXPECT_EQ(unit(), std::nullopt);  // it may as well be in feet
    plan.height = 2.6;
    EXPECT_EQ(unit(), 1);
    plan.height = 9;
    EXPECT_EQ(unit(), std::nullopt);
}

TEST(Conventions, AHouseOnItsSideIsStoodUpUnlessTheUserSays) {
    const Mesh mesh = doubtedHouse({8, 3, 6}, {1, 0, 0, 0, 0, 1, 0, -1, 0});
    EXPECT_EQ(sceneOf(mesh)->up, UpAxis::Z);
    EXPECT_TRUE(mentions(sceneOf(mesh)->mesh->warnings.at(0), {"a.glb", "--up y"}));
    Progress progress;
    EXPECT_TRUE(makeScene(mesh, {UpAxis::Y}, progress)->mesh->warnings.empty());
}

TEST(BuildingBox, TheShellLeavesOutKerbsAndTreesButNoLowWing) {
    Mesh mesh{.up = UpAxis::Y, .metresToAUnit = 1};
    const auto add = [&](const char* name, const Box& box) {
        mesh.objects.emplace_back(name);
        addBox(mesh, box);
    };
    add("Wall of the tower", {{0, 0, 0}, {10, 30, 10}});
    add("Wall of the wing", {{10.1, 0, 0}, {20, 2.5, 10}});
    add("Garden wall", {{0, 0, 40}, {60, 0.9, 40.3}});
    add("Oak", {{45, 0, 20}, {50, 12, 25}});
    const std::shared_ptr<const Scene> scene = sceneOf(mesh);
    ASSERT_GT(scene->building.size().x, 50);
    EXPECT_LT(glm::distance(findShell(*scene).size(), {20, 30, 10}), 1e-9);
}

TEST(BuildingBox, ABlockOfTerrainIsLeftOutAndAHallIsNot) {
    for (const double thickness : {0.5, 4.0, 30.0}) {
        Mesh mesh = doubtedHouse({12, 6, 9});
        addBox(mesh, {{-30, -thickness, -30}, {90, 0, 90}});
        EXPECT_LT(sceneOf(mesh)->building.diagonal(), 30) << thickness;
    }
    Mesh hall = doubtedHouse({12, 3, 9});
    addBox(hall, {{-30, 0, -30}, {90, 8, 90}});
    EXPECT_GT(sceneOf(hall)->building.diagonal(), 160);
}

}  // namespace
}  // namespace bspwalk
