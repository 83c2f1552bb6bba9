#include <gtest/gtest.h>

#include <algorithm>

#include <set>

#include "building/rig.h"
#include "generate/demo.h"
#include "generate/shapes.h"
#include "support/moving.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

// Where all of that material is when every door is open by this share, in the file's coordinates.
Box boxOfMaterial(const Rig& rig, const std::string& material, double share) {
    Progress progress;
    const auto pose = rig.poseAt(std::vector(rig.doors.size(), share), std::nullopt);
    const auto scene = pose ? posedScene(*rig.scene, *pose, progress) : rig.scene;
    Box box;
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        if (scene->materialOf(face).name != material) continue;
        for (const Vec3& corner : scene->cornersOf(face)) box.add(scene->frame.toFile(corner));
    }
    return box;
}

testing::AssertionResult isBox(const Box& box, const Vec3& low, const Vec3& high) {
    if (glm::distance(box.low, low) + glm::distance(box.high, high) < 1e-4) return testing::AssertionSuccess();
    return testing::AssertionFailure() << box.low.x << "," << box.low.y << "," << box.low.z << " to " << box.high.x
                                       << "," << box.high.y << "," << box.high.z;
}

// A frame round a doorway from x = 0 to `width`, 2 high, and whatever `fill` adds; as an IFC's door that faces +z.
Rig typedDoor(const std::string& operation, double width, const std::function<void(Mesh&)>& fill) {
    Mesh mesh{.up = UpAxis::Y, .metresToAUnit = 1};
    mesh.objects.emplace_back("");
    for (const char* name : {"frame", "leaf", "other"}) mesh.addMaterial(name, glm::vec3(1));
    mesh.addMaterial("glass", glm::vec3(1), 0.3);
    addBox(mesh, {{-0.1, 0, -0.1}, {width + 0.1, 2.1, 0.1}}, 1, std::array{Box{{0, -1, -1}, {width, 2, 1}}});
    fill(mesh);
    mesh.facts.elements = {{}, {.type = "IfcDoor", .operation = operation, .facing = {0, 0, 1}}};
    return {sceneOf(mesh), 1};
}

void addPlainLeaf(Mesh& mesh) { addBox(mesh, {{0, 0, -0.02}, {1, 2, 0.02}}, 2); }

TEST(Doors, ALeafSwingsWithItsGlassAndHandleAndItsFrameStays) {
    const Rig rig(sceneOf(roomWithDoor()), 1);
    ASSERT_EQ(rig.doors.size(), 1);
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "frame", 1), {0.95, 0, -0.1}, {1.95, 2.15, 0.1}));
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "leaf", 1), {1, 0.01, 0.1}, {1.044, 2.095, 1}));
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "glass", 1), {1.022, 0.9, 0.6}, {1.022, 2, 0.78}));
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "handle", 1), {0.94, 1.04, 0.81}, {1.104, 1.065, 0.95}));
    EXPECT_EQ(rig.poseAt(std::array{0.0}, std::nullopt), nullptr);
}

TEST(Doors, ItIsTheSameTurnedInMillimetresAndFarAway) {
    Mesh mesh = transformed(roomWithDoor(), surveyed);
    mesh.up = UpAxis::Z;
    const Rig rig(sceneOf(mesh), 0.001);
    ASSERT_EQ(rig.doors.size(), 1);
    EXPECT_LT(glm::distance(boxOfMaterial(rig, "glass", 1).centre(), surveyed({1.022, 1.45, 0.69})), 0.1);
}

// Looking along +z with y up, the left is +x.
TEST(Doors, TheFilesOperationSetsTheHingeAndTheWay) {
    const auto opened = [](const char* operation) {
        return boxOfMaterial(typedDoor(operation, 1, addPlainLeaf), "leaf", 1);
    };
    EXPECT_TRUE(isBox(opened("SINGLE_SWING_LEFT"), {0.96, 0, 0.02}, {1, 2, 1.02}));
    EXPECT_TRUE(isBox(opened("SINGLE_SWING_RIGHT"), {0, 0, 0.02}, {0.04, 2, 1.02}));
    EXPECT_TRUE(isBox(opened("SLIDING_TO_LEFT"), {0.92, 0, -0.02}, {1.92, 2, 0.02}));
    EXPECT_TRUE(isBox(opened("SLIDING_TO_RIGHT"), {-0.92, 0, -0.02}, {0.08, 2, 0.02}));
    EXPECT_TRUE(isBox(opened("ROLLINGUP"), {0, 2, -0.02}, {1, 4, 0.02}));
}

TEST(Doors, APairPartsInTheMiddleAndASideLightStays) {
    const Rig rig = typedDoor("DOUBLE_DOOR_SINGLE_SWING", 2.4, [](Mesh& mesh) {
        addPlainLeaf(mesh);
        addBox(mesh, {{1.002, 0, -0.02}, {2, 2, 0.02}}, 3);
        addBox(mesh, {{2.05, 0, -0.005}, {2.4, 2, 0.005}}, 4);
    });
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "leaf", 1), {0, 0, 0.02}, {0.04, 2, 1.02}));
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "other", 1), {1.96, 0, 0.02}, {2, 2, 1.018}));
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "glass", 1), {2.05, 0, -0.005}, {2.4, 2, 0.005}));
}

TEST(Doors, ALeafOfSeparateBoardsIsOneAndAStopStays) {
    const Rig rig = typedDoor("SINGLE_SWING_RIGHT", 1, [](Mesh& mesh) {
        for (int i = 0; i < 8; ++i) addBox(mesh, {{0.125 * i, 0, -0.02}, {0.125 * i + 0.124, 2, 0.02}}, 2);
        addBox(mesh, {{0.001, 0, -0.05}, {0.015, 2, -0.021}}, 3);
    });
    EXPECT_NEAR(boxOfMaterial(rig, "leaf", 1).size().x, 0.04, 1e-6);
    EXPECT_TRUE(isBox(boxOfMaterial(rig, "other", 1), {0.001, 0, -0.05}, {0.015, 2, -0.021}));
}

TEST(Doors, OneWhoseLeafIsOfAPieceWithItsFrameFadesAndAnEmptyFrameIsNoDoor) {
    const Rig rig = typedDoor("SINGLE_SWING_LEFT", 1, [](Mesh& mesh) {
        mesh.polygons.clear();
        addBox(mesh, {{-0.1, 0, -0.1}, {1.1, 2.1, 0.1}}, 2,
               std::array{Box{{0, -1, -1}, {1, 2, -0.02}}, Box{{0, -1, 0.02}, {1, 2, 1}}});
        mesh.objects.emplace_back("");
        addSheet(mesh, {-2, 0, -2}, {2, 0, 2});
        mesh.objects.pop_back();
        mesh.polygons.back().object = 0;
    });
    ASSERT_EQ(rig.doors.size(), 1);
    EXPECT_EQ(rig.doors[0].way, Door::Way::Fades);
    EXPECT_EQ(rig.poseAt(std::array{0.25}, std::nullopt)->moved()[0].presence, 0.75);
    EXPECT_TRUE(boxOfMaterial(rig, "leaf", 1).empty());
    EXPECT_TRUE(typedDoor("SINGLE_SWING_LEFT", 1, [](Mesh& /*mesh*/) {}).doors.empty());
}

TEST(Doors, WithNoTypesItTakesANameASizeAndRoomOnBothSides) {
    const auto count = [](const Mesh& mesh) { return Rig(sceneOf(mesh), 1).doors.size(); };
    for (const char* name : {"Innentür 3", "PORTE_12", "outdoor door", "mainPorta"}) {
        EXPECT_EQ(count(roomWithDoor(name)), 1) << name;
    }
    for (const char* name :
         {"panel", "outdoor_outdoor screen", "Wardrobe door", "Imported_Mesh", "IMPORTANT", "profondeur"}) {
        EXPECT_EQ(count(roomWithDoor(name)), 0) << name;
    }
    EXPECT_EQ(count(transformed(roomWithDoor(), [](const Vec3& point) { return point * 0.4; })), 0);
    Mesh cupboard = roomWithDoor();
    cupboard.objects.emplace_back("back");
    addSheet(cupboard, {0, 0, -0.55}, {3, 2.5, -0.55});
    EXPECT_EQ(count(cupboard), 0);
}

TEST(Doors, APartThatIsMadeADoorCanBeHungSixWays) {
    const auto scene = sceneOf(roomWithDoor("panel"));
    const auto leaf = std::ranges::find_if(
        scene->surfaces, [&](const Surface& one) { return scene->mesh->materials[one.material].name == "leaf"; });
    std::set<std::pair<long, long>> places;
    for (int hanging = 0; hanging < MadeDoor::kHangings; ++hanging) {
        const Rig rig(scene, 1, std::array{MadeDoor{leaf->part, hanging}});
        const Vec3 handle = boxOfMaterial(rig, "handle", 1).centre();
        places.emplace(std::lround(10 * handle.x), std::lround(10 * handle.z));
        EXPECT_TRUE(isBox(boxOfMaterial(rig, "frame", 1), {0.95, 0, -0.1}, {1.95, 2.15, 0.1}));
    }
    EXPECT_EQ(places.size(), MadeDoor::kHangings);
}

TEST(Doors, TheDemoHasEveryKindAndALift) {
    const Rig rig(sceneOf(makeDemoBuilding()), 1);
    EXPECT_EQ(std::ranges::count(rig.doors, Door::Way::Swings, &Door::way), 13);
    EXPECT_EQ(std::ranges::count(rig.doors, Door::Way::Slides, &Door::way), 1);
    const auto revolving = std::ranges::find(rig.doors, Door::Way::Revolves, &Door::way);
    ASSERT_NE(revolving, rig.doors.end());
    EXPECT_EQ(revolving->leaves.at(0).reaches.size(), 4);
    EXPECT_TRUE(rig.isAnimated());
}

}  // namespace
}  // namespace bspwalk
