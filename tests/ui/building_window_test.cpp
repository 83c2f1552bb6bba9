#include "support/house.h"
#include "ui/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, ANewcomerFindsARoomStandsInItAndPrintsItsPlan) {
    std::filesystem::remove_all(folder / ".config");
    folder.write("house.ifc", ifcOfAHouse());
    launch({"house.ifc", "--size", "1000x640"}, "house.ifc - hybrid - bspwalk");
    EXPECT_TRUE(shows("Attic"));
    EXPECT_FALSE(showsNow("Seed"));
    click("Search rooms and objects");
    type("loft\r");
    click("Loft, Attic");
    EXPECT_TRUE(shows("38.50 m²"));
    click("Stand in it");
    EXPECT_TRUE(shows("Walking."));
    click("Draw");
    EXPECT_TRUE(shows("the plan of Attic"));
    click("Save PDF...");
    EXPECT_TRUE(shows("Typing house.pdf"));
    press("Return");
    EXPECT_TRUE(shows("print it at full size"));
    EXPECT_TRUE(folder.read("house.pdf").starts_with("%PDF"));
    click("BSP");
    EXPECT_TRUE(shows("Merged faces"));
}

TEST_F(Desktop, TheKeyOpensTheDoorUnderThePointerAndTheInspectorCountsItsGrafts) {
    launch({"--size", "900x560", "--eye", "0,1.5,-3.5", "--target", "0,1.2,-6.5"}, "demo - hybrid - bspwalk");
    const Image shut = screenshot();
    click("Cuts");
    ASSERT_TRUE(shows("Merged faces", false));
    click("Tree");
    moveTo(find("The view").middle());
    press("o");
    EXPECT_TRUE(shows("nodes grafted"));
    const std::vector<std::string> open{"demo",
                                        "--doors",
                                        "1",
                                        "--eye",
                                        "0,1.5,-3.5",
                                        "--target",
                                        "0,1.2,-6.5",
                                        "--samples",
                                        "8",
                                        "--size",
                                        std::to_string(shut.width) + "x" + std::to_string(shut.height)};
    const Image expected = render(open);
    ASSERT_GT(shareDiffering(shut, expected, 8), 0.03);
    EXPECT_TRUE(eventually([&] { return shareDiffering(expected, screenshot(), 8) < 0.01; }));
}

}  // namespace
}  // namespace bspwalk
