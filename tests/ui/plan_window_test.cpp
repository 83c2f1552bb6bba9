#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "ui/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, StepsThroughAKineticEvent) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, 0, 0, 4, 0]]},
        {"keys": [[0, 1, 1, 2, 1], [100000, 11, 1, 12, 1]]}]})");
    launch({"plan.json", "--eye", "4,-2,4", "--target", "4,1,0"}, "plan.json - cylindrical - bspwalk");
    const Image start = screenshot();
    press("n");
    const Image stepped = screenshot();
    EXPECT_GT(shareDiffering(start, stepped, 16), 0.01);
    // The mover's leading end passes the wall's after 2 - tan(0.1113) of its 10 units.
    const std::string size = std::to_string(stepped.width) + "x" + std::to_string(stepped.height);
    const Image expected = render(
        {"plan.json", "--eye", "4,-2,4", "--target", "4,1,0", "--time", "18883", "--size", size, "--samples", "8"});
    EXPECT_LT(shareDiffering(expected, stepped, 16), shareDiffering(expected, start, 16) / 4);
}

TEST_F(Desktop, GoesToTheKineticPlanAndBackToTheSameView) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    const Image before = screenshot();
    press("k");
    ASSERT_TRUE(titleBecomes("demo plan - cylindrical - bspwalk"));
    press("k");
    ASSERT_TRUE(titleBecomes("demo - hybrid - bspwalk"));
    EXPECT_EQ(shareDiffering(before, screenshot(), 0), 0);
}

TEST_F(Desktop, EditsAPlanWithThePointerAndAsksBeforeDroppingIt) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, -4, 0, 4, 0]]},
        {"keys": [[0, -4, -6, 4, -6]]}, {"keys": [[0, -4, 6, 4, 6]]}]})");
    const auto saved = [&] { return nlohmann::json::parse(folder.read("plan.json"))["segments"]; };
    const auto choose = [&](int tool) { click(std::array{24, 93, 155, 220}[tool], 262); };
    launch({"plan.json"}, "plan.json - cylindrical - bspwalk");

    choose(1);
    drag(560, 200, 660, 200);
    choose(3);
    click(610, 360);
    press("ctrl+s");
    ASSERT_TRUE(eventually([&] { return saved()[0]["keys"][0][2] == -6; }));
    ASSERT_EQ(saved().size(), 3);
    EXPECT_NEAR(saved()[2]["keys"][0][2], 3, 0.1);

    press("ctrl+z");
    choose(0);
    drag(610, 360, 610, 460);
    press("ctrl+q");
    passFrames();
    EXPECT_EQ(saved().size(), 3);
    press("Return");
    ASSERT_EQ(viewer->wait(40), 0);
    viewer.reset();
    ASSERT_EQ(saved().size(), 4);
    EXPECT_NEAR(saved()[0]["keys"].back()[2], -1.87, 0.1);
}

}  // namespace
}  // namespace bspwalk
