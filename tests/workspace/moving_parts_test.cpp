#include "export/meshes/obj_writer.h"
#include "support/moving.h"
#include "workspace/desk.h"

namespace bspwalk {
namespace {

class Doorways : public Desk {
protected:
    void openAt(const Path& path, const Vec3& eye, const Vec3& target) {
        actAndFinish(Open{sourceAt(path, {.up = UpAxis::Y}), FirstOpening{{valuesOf(View{eye, target})}}});
    }
    void openRoom(const std::string& doorName = "Door") {
        writeObj(folder / "door.obj", roomWithDoor(doorName));
        openAt("door.obj", {1.45, 1.6, 4.5}, {1.45, 1.6, 0});
    }
    void wait(double seconds, const Vec3& wish = Vec3(0)) {
        act(Steer{{wish}});
        for (int frame = 0; frame < 30 * seconds; ++frame) workspace.step(1.0 / 30);
        act(Steer{});
    }

    double share() const { return model().movingParts.shares.at(0); }
};

TEST_F(Doorways, ADoorOpensForAWalkerAndClosesBehindThem) {
    openRoom();
    act(Command::ToggleWalking);
    wait(1);
    EXPECT_EQ(share(), 0);
    wait(2.3, {0, 0, 1});
    EXPECT_EQ(share(), 1);
    wait(2, {0, 0, 1});
    EXPECT_LT(eye().z, -2.5);
    wait(1);
    EXPECT_EQ(share(), 0);
    EXPECT_EQ(shown().moved, nullptr);
    EXPECT_GT(workspace.secondsAtRest(), 0);
}

TEST_F(Doorways, TheCopiedCommandSaysThatItLacksADoorOpenedAlone) {
    openRoom();
    act(MovePointer{inView({1.3, 0.5, 0.1})});
    act(Command::WorkDoor);
    wait(1);
    act(Command::CopyCommand);
    EXPECT_TRUE(mentions(state().notices.news, {"one by one"}));
}

TEST_F(Doorways, AShutDoorStopsAWalkerAndAnOpenLeafDoesToo) {
    openRoom();
    act(SetTools{{.opensDoors = false}});
    act(Command::ToggleWalking);
    wait(4, {0, 0, 1});
    EXPECT_NEAR(eye().z, 0.32, 0.02);
    wait(0.2, {0, 0, -1});
    act(OpenDoors{1});
    wait(1, {-1, 0, 0});
    EXPECT_NEAR(eye().x, 1.044 + 0.22, 0.07);
}

TEST_F(Doorways, TheKeyWorksADoorFromAfarAndAClickFindsTheLeafWhereItIs) {
    openRoom();
    act(MovePointer{inView({1.3, 0.5, 0.1})});
    act(Command::WorkDoor);
    wait(1);
    EXPECT_EQ(share(), 1);
    clickOn({1.044, 1.5, 0.4});
    ASSERT_NE(shown().view.selection.fragment, kNoNode);
    EXPECT_EQ(shown().scene().materialOf(shown().tree().fragments[shown().view.selection.fragment].face).name, "leaf");
    act(MovePointer{inView({1.6, 0.5, 0})});
    act(Command::WorkDoor);
    wait(1);
    EXPECT_EQ(share(), 0);
    act(MovePointer{inView({3, 1, 0.1})});
    act(Command::WorkDoor);
    EXPECT_TRUE(mentions(state().notices.news, {"No door"}));
}

TEST_F(Doorways, APartThatIsMadeADoorIsOneWhenTheModelIsOpenedAgain) {
    openRoom("panel");
    EXPECT_TRUE(model().movingParts.rig->doors.empty());
    clickOn({1.3, 0.5, 0.1});
    act(Command::HangPart);
    wait(1);
    EXPECT_EQ(share(), 1);
    open("room.obj");
    openRoom("panel");
    EXPECT_EQ(model().movingParts.rig->doors.size(), 1);
    clickOn({1.3, 0.5, 0.1});
    act(Command::UnhangPart);
    EXPECT_TRUE(model().movingParts.rig->doors.empty());
}

TEST_F(Doorways, TheSmallPlansTreeHasEventsAsTheDoorMoves) {
    openRoom();
    act(SetTools{{.showsStoreyTree = true}});
    actAndFinish(Command::ToggleWalking);
    const DoorPlan& doors = model().smallPlan.tree.value().plan.value();
    EXPECT_EQ(doors.kinetic().counts().events, 0);
    wait(2, {0, 0, 1});
    EXPECT_GT(doors.kinetic().counts().events, 0);
    const Ends& leaf = doors.plan().segments.back().keys.back().ends;
    EXPECT_NEAR(leaf[1].x, 1, 0.01);
    EXPECT_EQ(jobs.countOf<PlanDoors>(), 1);
}

TEST_F(Doorways, TheDemosLiftCarriesAWalkerUpAndTheyWalkOut) {
    openAt(kDemoName, {5.1, 1.7, -0.7}, {9, 1.7, -0.7});
    act(Command::ToggleWalking);
    wait(11.5);
    EXPECT_NEAR(eye().y, 3.6 + 1.6, 0.05);
    wait(1.2, {0, 0, 1});
    wait(9);
    EXPECT_NEAR(eye().y, 3.6 + 1.6, 0.01);
    EXPECT_GT(eye().x, 7);
    act(Command::ToggleWalking);
    wait(0.1);
    EXPECT_FALSE(model().movingParts.playing);
}

TEST_F(Doorways, AWalkerGetsThroughTheDemosRevolvingDoor) {
    openAt(kDemoName, {2.85, 1.6, 9}, {2.7, 1.6, 14});
    act(Command::ToggleWalking);
    wait(12, {0, 0, 1});
    EXPECT_GT(eye().z, 12.5);
}

TEST_F(Doorways, AnAnimationHasThePlansTimeline) {
    open(kDemoName);
    EXPECT_EQ(shown().moved, nullptr);
    act(Seek{8});
    ASSERT_NE(shown().moved, nullptr);
    EXPECT_NEAR(shown().moved->moved()[0].toPose[3].y, 1.8, 1e-9);
    act(SetSpeed{2});
    act(Command::PlayOrPause);
    wait(1);
    EXPECT_NEAR(model().movingParts.time.value(), 10, 0.1);
    act(Command::RestAnimation);
    EXPECT_EQ(shown().moved, nullptr);
}

}  // namespace
}  // namespace bspwalk
