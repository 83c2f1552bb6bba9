#include "workspace/view/measuring.h"

#include "workspace/desk.h"

namespace bspwalk {
namespace {

// The room's floor is 8 by 6, and its wall 3 high. A beam's underside is 2.25 above the floor's far end.
class Measurer : public Desk {
protected:
    Measurer() {
        folder.write("room.obj", std::string(kWall) + kFloor +
                                     "o beam\nv 0 2.25 4\nv 4 2.25 4\nv 4 2.25 6\nv 0 2.25 6\nf -4 -3 -2 -1\n");
        actAndFinish(Open{sourceAt("room.obj", {.up = UpAxis::Y}),
                          FirstOpening{{valuesOf(View{Vec3(-9, 5, 14), Vec3(0, 0, 3)})}, {}, 1.0}});
    }

    std::string measured(Command tool, std::initializer_list<Vec3> points) {
        const size_t before = shown().dimensions.size();
        act(tool);
        for (const Vec3& point : points) clickAt(inView(point) + Vec2(tool == Command::MeasureHeight ? 0 : 2, 0));
        act(tool);
        return shown().dimensions.size() > before ? textOf(shown().dimensions.back(), lengthsOf(state()))
                                                  : state().notices.news;
    }
};

TEST_F(Measurer, TakesChainsAnglesAreasAndClearHeightsAndKeepsThem) {
    EXPECT_EQ(measured(Command::MeasureChain, {{-4, 3, 0}, {-4, 0, 0}, {-4, 0, 6}, {4, 0, 6}, {4, 0, 6}}),
              "17.000 m in all");
    EXPECT_EQ(measured(Command::MeasureAngle, {{-4, 0, 0}, {-4, 0, 6}, {4, 0, 0}}), "53.1°");
    EXPECT_EQ(measured(Command::MeasureArea, {{-4, 0, 0}, {-4, 0, 6}, {4, 0, 6}, {4, 0, 0}, {-4, 0, 0}}), "48.00 m²");
    EXPECT_EQ(measured(Command::MeasureHeight, {{1, 0, 5.5}}), "2.250 m clear");
    EXPECT_EQ(loadNotes(model().key).value.dimensions, shown().dimensions);

    act(Command::SaveSheetSvg);
    actAndFinish(ChooseFile{"plan.svg"});
    EXPECT_TRUE(mentions(folder.read("plan.svg"), {"48.00 m²", "53.1°", "6.000", "8.000"}));
}

TEST_F(Measurer, APointJustUnderARoofIsOutOfSight) {
    EXPECT_TRUE(isInSight(shown(), shown().scene().frame.toScene(Vec3(2, 2.25, 5))));
    EXPECT_FALSE(isInSight(shown(), shown().scene().frame.toScene(Vec3(2, 2.2, 5))));
}

TEST_F(Measurer, StandingInAPlanFacesAwayFromTheNearWall) {
    act(Command::FloorPlan);
    clickAt(inView({-2, 0, 0.6}));
    act(PressPointer{.button = PointerButton::Left, .isDouble = true});
    ASSERT_TRUE(shown().walk);
    EXPECT_GT(shown().scene().frame.directionToFile(shown().camera.ahead()).z, -0.1);
}

TEST_F(Measurer, GivesNoNumberForWhatHasNone) {
    EXPECT_TRUE(mentions(measured(Command::MeasureArea, {{-4, 0, 0}, {4, 0, 6}, {-4, 0, 6}, {4, 0, 0}, {-4, 0, 0}}),
                         {"crosses itself"}));
    EXPECT_TRUE(mentions(measured(Command::MeasureArea, {{-4, 3, 0}, {-4, 0, 6}, {4, 0, 6}, {4, 0, 0}, {-4, 3, 0}}),
                         {"not in one plane"}));
    EXPECT_TRUE(mentions(measured(Command::MeasureHeight, {{-2, 0, 3}}), {"open sky"}));
}

}  // namespace
}  // namespace bspwalk
