#include <gtest/gtest.h>

#include "ui/desktop.h"

namespace bspwalk {
namespace {

constexpr int kToolsTab = 6;
constexpr int kViewsTab = 7;

TEST_F(Desktop, AViewpointComesBackWithItsSectionAfterARestart) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    const Image home = screenshot();
    openTab(kToolsTab);
    click(48, 315);  // Floor plan
    const Image plan = screenshot();
    ASSERT_GT(shareDiffering(home, plan, 16), 0.3);
    openTab(kViewsTab);
    click(235, 317);  // Save
    press("ctrl+q");
    ASSERT_EQ(viewer->wait(40), 0);

    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    openTab(kViewsTab);
    click(150, 343);
    EXPECT_TRUE(eventually([&] { return shareDiffering(plan, screenshot(), 2) < 1e-3; }));
}

TEST_F(Desktop, ReloadsAChangedFileAndKeepsTheViewAndWhatIsHidden) {
    const std::string wall = "o wall\nv -4 -4 0\nv 4 -4 0\nv 4 4 0\nv -4 4 0\nf -4 -3 -2 -1\n";
    const std::string door = "o door\nv -1 -1 2\nv 1 -1 2\nv 1 1 2\nv -1 1 2\nf -4 -3 -2 -1\n";
    const std::string wing = "o wing\nv 5 -4 0\nv 9 -4 0\nv 9 4 0\nf -3 -2 -1\n";
    const auto seen = [](const char* name) {
        return std::vector<std::string>{name, "--up", "y", "--eye", "0,0,10", "--target", "0,0,0"};
    };
    folder.write("a.obj", wall + door);
    launch(seen("a.obj"), "a.obj - hybrid - bspwalk");
    press("Tab");
    click(640, 360);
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

}  // namespace
}  // namespace bspwalk
