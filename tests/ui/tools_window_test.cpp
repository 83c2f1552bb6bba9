#include <gtest/gtest.h>

#include "ui/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, AViewpointComesBackWithItsSectionAfterARestart) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    const Image home = screenshot();
    click("Plan");
    find("Plan of Storey 0");
    const Image plan = screenshot();
    ASSERT_GT(shareDiffering(home, plan, 16), 0.3);
    clickEach({"Views panel", "Save"});
    find("View 5");
    press("ctrl+q");
    expectToEnd();

    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    clickEach({"Clear Plan of Storey 0", "Views panel", "View 5"});
    EXPECT_TRUE(eventually([&] { return shareDiffering(plan, screenshot(), 2) < 1e-3; }));
}

TEST_F(Desktop, ReloadsAChangedFileAndKeepsTheViewAndWhatIsHidden) {
    const std::string wall = "o wall\nv -4 -4 0\nv 4 -4 0\nv 4 4 0\nv -4 4 0\nf -4 -3 -2 -1\n";
    const std::string door = "o door\nv -1 -1 2\nv 1 -1 2\nv 1 1 2\nv -1 1 2\nf -4 -3 -2 -1\n";
    const std::string wing = "o wing\nv 5 -4 0\nv 9 -4 0\nv 9 4 0\nf -3 -2 -1\n";
    const auto seen = [](const char* name) {
        return std::vector<std::string>{name, "--up", "y", "--eye", "0,0,10", "--target", "0,0,0", "--no-shadows"};
    };
    folder.write("a.obj", wall + door);
    launch(seen("a.obj"), "a.obj - hybrid - bspwalk");
    press("Tab");
    clickAt({640, 360});
    press("h");
    const Image before = screenshot();

    folder.write("a.obj", wing + door + wall);
    folder.write("without door.obj", wing + wall);
    std::vector<std::string> words = seen("without door.obj");
    words.insert(words.end(), {"--samples", "8"});
    const Image expected = render(words);
    ASSERT_GT(shareDiffering(before, expected, 8), 0.01);
    EXPECT_TRUE(eventually([&] { return shareDiffering(expected, screenshot(), 8) < 1e-4; }));
}

TEST_F(Desktop, ADoubleClickOnAFloorStandsThere) {
    folder.write("a.obj", "v -9 0 -9\nv -9 0 9\nv 9 0 9\nv 9 0 -9\nv 9 3 -9\nf 1 2 3 4\nf 1 4 5\n");
    launch({"a.obj", "--up", "y", "--eye", "0,9,9", "--target", "0,0,0"}, "a.obj - hybrid - bspwalk");
    moveTo(find("The view").middle());
    xdotool({"click", "--repeat", "2", "--delay", "1", "1"});
    EXPECT_TRUE(shows("Walking."));
}

}  // namespace
}  // namespace bspwalk
