#include "viewer/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, PicksAFaceAndStepsThroughTheTree) {
    // Two sheets make a root and one child.
    folder.write(
        "a.obj",
        "v -4 -4 0\nv 4 -4 0\nv 4 4 0\nv -4 4 0\nv -3 -3 2\nv 0 -3 2\nv 0 0 2\nv -3 0 2\nf 1 2 3 4\nf 5 6 7 8\n");
    const std::vector<std::string> view{"a.obj", "--up", "y", "--eye", "0,0,10", "--target", "0,0,0"};
    const auto withNodeMarked = [&](const char* node) {
        std::vector<std::string> words = view;
        words.insert(words.end(), {"--samples", "8", "--select", node});
        return render(words);
    };
    const Image root = withNodeMarked("0");
    const Image child = withNodeMarked("1");
    ASSERT_GT(shareDiffering(root, child, 2), 0.01);
    launch(view, "a.obj - hybrid - bspwalk");
    press("Tab");
    const Image plain = screenshot();
    click(540, 460);
    EXPECT_GT(shareDiffering(plain, screenshot(), 2), 0.01);
    xdotool({"key", "p", "key", "shift", "key", "p"});
    EXPECT_LT(shareDiffering(root, screenshot(), 2), 1e-3);
    xdotool({"key", "comma", "key", "shift", "key", "period"});
    EXPECT_LT(shareDiffering(child, screenshot(), 2), 1e-3);
    press("Escape");
    EXPECT_EQ(shareDiffering(plain, screenshot(), 2), 0);
}

TEST_F(Desktop, StepsThroughAKineticEvent) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, 0, 0, 4, 0]]},
        {"keys": [[0, 1, 1, 2, 1], [100000, 11, 1, 12, 1]]}]})");
    launch({"plan.json", "--eye", "4,-4,6", "--target", "4,1,0"}, "plan.json - cylindrical - bspwalk");
    const Image start = screenshot();
    press("n");
    const Image stepped = screenshot();
    EXPECT_GT(shareDiffering(start, stepped, 16), 0.01);
    // The mover's leading end passes the wall's after 2 - tan(0.1113) of its 10 units.
    const std::string size = std::to_string(stepped.width) + "x" + std::to_string(stepped.height);
    const Image expected = render(
        {"plan.json", "--eye", "4,-4,6", "--target", "4,1,0", "--time", "18883", "--size", size, "--samples", "8"});
    EXPECT_LT(shareDiffering(expected, stepped, 16), shareDiffering(expected, start, 16) / 4);
}

}  // namespace
}  // namespace bspwalk
