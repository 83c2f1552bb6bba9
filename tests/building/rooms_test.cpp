#include "building/rooms.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

Room roomOfBoxes(const char* id, const char* name, std::initializer_list<Box> boxes) {
    Room room{id, name};
    for (const Box& box : boxes) {
        room.box.add(box);
        room.area += box.size().x * box.size().y;
        room.floor.push_back({box.corner(0), box.corner(1), box.corner(3)});
        room.floor.push_back({box.corner(0), box.corner(2), box.corner(3)});
    }
    return room;
}

// An L whose centroid is outside it, a cupboard within that, and a room above.
std::shared_ptr<const Scene> sceneWithRooms() {
    Mesh mesh{.up = UpAxis::Z};
    addBox(mesh, {{100, 200, 0}, {110, 210, 6}});
    mesh.facts.rooms = {roomOfBoxes("a", "Hall", {{{100, 200, 0}, {110, 202, 3}}, {{100, 202, 0}, {102, 210, 3}}}),
                        roomOfBoxes("b", "Store", {{{108, 200, 0}, {110, 201, 3}}}),
                        roomOfBoxes("c", "Store", {{{100, 200, 3.2}, {110, 204, 6}}})};
    return sceneOf(mesh);
}

TEST(Rooms, APointIsInTheSmallestWhoseFloorIsUnderIt) {
    const auto scene = sceneWithRooms();
    const auto at = [&](const Vec3& point) { return roomAt(*scene, scene->frame.toScene(point)); };
    EXPECT_EQ(at({101, 208, 1.6}), 0);
    EXPECT_EQ(at({109, 200.5, 1.6}), 1);
    EXPECT_EQ(at({109, 200.5, 4.6}), 2);
    EXPECT_EQ(at({106, 206, 1.6}), std::nullopt);
}

TEST(Rooms, TheMiddleIsWellInside) {
    const auto scene = sceneWithRooms();
    const std::vector<Room>& rooms = scene->mesh->facts.rooms;
    EXPECT_LT(glm::distance(scene->frame.toFile(middleOfRoom(*scene, rooms[2])), Vec3(105, 202, 3.2)), 1e-9);
    for (int turns = 0; turns < 16; ++turns) {
        EXPECT_EQ(roomAt(*scene, middleOfRoom(*scene, rooms[0]) + rotate({0.9, 0, 1}, {0, 0, 1}, 0.4 * turns)), 0);
    }
}

TEST(Rooms, ANameThatRepeatsNeedsAnId) {
    const auto scene = sceneWithRooms();
    const Facts& facts = scene->mesh->facts;
    EXPECT_EQ(roomNamed(facts, "Hall"), 0);
    EXPECT_EQ(roomNamed(facts, "c"), 2);
    EXPECT_TRUE(mentions(failureOf([&] { roomNamed(facts, "Store"); }), {"2 rooms", "'b', 'c'"}));
    EXPECT_EQ(failureOf([&] { roomNamed(facts, "Den\n"); }), "there is no room 'Den '; the rooms are 'Hall', 'Store'");
    EXPECT_TRUE(mentions(failureOf([&] { roomNamed({}, "Den"); }), {"names no rooms"}));
}

}  // namespace
}  // namespace bspwalk
