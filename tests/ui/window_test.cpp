#include <csignal>
#include <fstream>
#include <thread>

#include "ui/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, MovesSwitchesTheAlgorithmAndShowsTheSameBuilding) {
    launch({"demo", "--eye", "0,1.7,16", "--target", "0,3,0"}, "demo - hybrid - bspwalk");
    press("Tab");
    const Image start = screenshot();
    EXPECT_LT(shareDiffering(start, render({"demo", "--eye", "0,1.7,16", "--target", "0,3,0", "--samples", "8"}), 2),
              1e-4);

    xdotool({"keydown", "w", "sleep", "0.4", "key", "bracketright", "sleep", "0.2", "keyup", "w"});
    ASSERT_TRUE(titleBecomes("demo - random - bspwalk"));
    const Image moved = screenshot();
    EXPECT_GT(shareDiffering(start, moved, 16), 0.01);

    press("bracketleft");
    ASSERT_TRUE(titleBecomes("demo - hybrid - bspwalk"));
    EXPECT_LT(shareDiffering(moved, screenshot(), 24), 0.005);

    press("Home");
    const Image home = screenshot();
    EXPECT_LT(shareDiffering(home, render({"demo", "--samples", "8"}), 2), 1e-4);
    drag({640, 360}, {800, 380});
    EXPECT_GT(shareDiffering(home, screenshot(), 16), 0.05);
}

TEST_F(Desktop, OpensAFileFromTheBrowserAndABrokenOneCostsNothing) {
    folder.write("good.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    folder.write("bad.obj", "v 0 0 0\nf 1 2 3\n");
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    const auto open = [&](const std::string& name) { xdotool({"key", "ctrl+o", "type", "--delay", "0", name + "\r"}); };
    const Image before = screenshot();
    open("bad.obj");
    EXPECT_TRUE(shows("bad.obj:2:"));
    EXPECT_EQ(shareDiffering(before, screenshot(), 0), 0);
    EXPECT_EQ(title(), "demo - hybrid - bspwalk");
    open("good.obj");
    EXPECT_TRUE(titleBecomes("good.obj - hybrid - bspwalk"));
}

TEST_F(Desktop, UndoInAFieldSparesTextThatWasNotTypedThere) {
    folder.write("a.obj", "");
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    xdotool({"key", "ctrl+o", "type", "--delay", "0", "a-longer-name"});
    find("Typing a-longer-name");
    click("a.obj");
    find("Typing a.obj");
    xdotool({"key", "ctrl+z", "key", "End", "key", "x"});
    EXPECT_TRUE(shows("Typing a.objx"));
}

TEST_F(Desktop, EscapeClosesAMenu) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    clickEach({"File menu", "Generate menu"});
    find("office");
    press("Escape");
    EXPECT_TRUE(shows("office", false));
}

TEST_F(Desktop, IsNeverMadeTooSmallForItsPanel) {
    launch({"--size", "100x100"}, "demo - hybrid - bspwalk");
    EXPECT_EQ(find("The view").high, glm::ivec2(640, 376));
    EXPECT_LE(find("Analyse panel").high.y, 376);
}

// A captured pointer is held in the middle, and put back afterwards. Uncaptured, it would stop after the second push.
TEST_F(Desktop, LookingRoundGoesOnPastTheEdgeOfTheScreen) {
    launch({"--shading", "flat", "--eye", "0,1.7,30", "--target", "0,1.7,0"}, "demo - hybrid - bspwalk");
    press("Tab");
    moveTo({1200, 360});
    xdotool({"mousedown", "3", "mousemove_relative", "20", "0"});
    ASSERT_TRUE(eventually([&] { return xdotool({"getmouselocation"}).starts_with("x:640 "); }));
    Image last = screenshot();
    for (int push = 0; push < 4; ++push) {
        xdotool({"mousemove_relative", "30", "0"});
        const Image now = screenshot();
        EXPECT_GT(shareDiffering(std::exchange(last, now), now, 8), 0.005) << push;
    }
    xdotool({"mouseup", "3"});
    EXPECT_TRUE(eventually([&] { return xdotool({"getmouselocation"}).starts_with("x:1220 "); }));
}

// The second drag begins while the pointer is still held for the first.
TEST_F(Desktop, TwoQuickLooksAddUp) {
    launch({"--shading", "flat", "--eye", "0,1.7,30", "--target", "0,1.7,0"}, "demo - hybrid - bspwalk");
    press("Tab");
    const Image start = screenshot();
    moveTo({1200, 360});
    xdotool({"mousedown", "3", "mousemove_relative", "20", "0"});
    ASSERT_TRUE(eventually([&] { return xdotool({"getmouselocation"}).starts_with("x:640 "); }));
    xdotool({"mousemove_relative", "100", "0"});
    ASSERT_GT(shareDiffering(start, screenshot(), 8), 0.01);
    kill(viewer->id(), SIGSTOP);
    xdotool({"mouseup", "3", "mousedown", "3", "mousemove_relative", "--", "-120", "0"});
    xdotool({"mouseup", "3"});
    kill(viewer->id(), SIGCONT);
    EXPECT_LT(shareDiffering(start, screenshot(), 8), 1e-3);
}

TEST_F(Desktop, FollowsAResizeAndThenSleeps) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    xdotool({"search", "--name", "bspwalk", "windowsize", "--sync", "1000", "600"});
    EXPECT_TRUE(eventually([&] { return screenshot().width == 1000 - find("The view").low.x; }));
    const auto processorTicks = [&] {
        std::ifstream status("/proc/" + std::to_string(viewer->id()) + "/stat");
        const std::vector<std::string> fields{std::istream_iterator<std::string>(status), {}};
        return std::stol(fields.at(13)) + std::stol(fields.at(14));
    };
    EXPECT_TRUE(eventually([&] {
        const long before = processorTicks();
        std::this_thread::sleep_for(std::chrono::seconds(1));
        return processorTicks() == before;
    }));
}

TEST_F(Desktop, ABrokenFileOnTheCommandLineIsStatusOne) {
    folder.write("bad.obj", "v 0 0 0\nf 1 2 3\n");
    const Outcome outcome = folder.run(onDisplay(BSPWALK_PROGRAM, {"bad.obj"}));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(mentions(outcome.errors, {"bad.obj:2:"}));
}

}  // namespace
}  // namespace bspwalk
