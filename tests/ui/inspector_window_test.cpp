#include "ui/desktop.h"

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
    clickAt({540, 460});
    EXPECT_GT(shareDiffering(plain, screenshot(), 2), 0.01);
    xdotool({"key", "p", "key", "shift", "key", "p"});
    EXPECT_LT(shareDiffering(root, screenshot(), 2), 1e-3);
    xdotool({"key", "comma", "key", "shift", "key", "period"});
    EXPECT_LT(shareDiffering(child, screenshot(), 2), 1e-3);
    press("Escape");
    EXPECT_EQ(shareDiffering(plain, screenshot(), 2), 0);
}

TEST_F(Desktop, TheRightHalfGoesFromTheZBufferToATreeAndHidesWhatTheLeftDoes) {
    launch({"--shading", "flat"}, "demo - hybrid - bspwalk");
    clickEach({"Beside it", "z-buffer"});
    ASSERT_TRUE(shows("z-buffer: "));
    const auto belowCaption = [&](const char* name) {
        Control area = find(name);
        area.low += glm::ivec2(4, 200);
        area.high.y = 500;
        return grab(area);
    };
    const Image whole = belowCaption("The second view");
    clickEach({"Model panel", "Hide Storey 0", "Hide Storey 1", "Hide Storey 2"});
    EXPECT_TRUE(eventually([&] { return shareDiffering(whole, belowCaption("The second view"), 16) > 0.2; }));
    clickEach({"Beside it", "random"});
    EXPECT_TRUE(shows("random: size"));
}

TEST_F(Desktop, ACutIsMadeByHandAndItsTreeJoinsCompare) {
    launch({}, "demo - hybrid - bspwalk");
    clickEach({"Inspect panel", "By hand tab", "Across x"});
    ASSERT_TRUE(shows(" in the plane."));
    click("Cut");
    ASSERT_TRUE(shows("1 of "));
    click("Compare");
    EXPECT_TRUE(shows("by-hand"));
}

TEST_F(Desktop, TheChartsHintLiesClearOfItsBars) {
    launch({}, "demo - hybrid - bspwalk");
    clickEach({"Inspect panel", "Tree tab", "The view"});
    EXPECT_GE(find("Zoomed in. Right-click for all.").low.y, find("The chart").high.y);
}

}  // namespace
}  // namespace bspwalk
