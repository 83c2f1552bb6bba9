#include <csignal>
#include <nlohmann/json.hpp>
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
    click("Stand in this room");
    EXPECT_TRUE(shows("Walking."));
    clickEach({"Deselect", "Draw panel"});
    EXPECT_TRUE(shows("the plan of Attic"));
    click("Save PDF...");
    EXPECT_TRUE(shows("Typing house-plan-of-attic.pdf"));
    press("Return");
    EXPECT_TRUE(shows("print it at full size"));
    EXPECT_TRUE(folder.read("house-plan-of-attic.pdf").starts_with("%PDF"));
    press("b");
    EXPECT_TRUE(shows("Merged faces"));
}

TEST_F(Desktop, TheKeyOpensTheDoorUnderThePointerAndTheInspectorCountsItsGrafts) {
    launch({"--size", "900x560", "--eye", "0,1.5,-3.5", "--target", "0,1.2,-6.5"}, "demo - hybrid - bspwalk");
    const Image shut = screenshot();
    clickEach({"Inspect panel", "Tree tab"});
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

TEST_F(Desktop, AKeyActsWhereThePointerWentInTheSameFrame) {
    launch({"--size", "900x560", "--eye", "0,1.5,-3.5", "--target", "0,1.2,-6.5"}, "demo - hybrid - bspwalk");
    clickEach({"Inspect panel", "Tree tab"});
    ASSERT_TRUE(shows("The chart"));
    screenshot();  // so that the click is over
    kill(viewer.value().id(), SIGSTOP);
    moveTo(find("The view").middle());
    press("o");
    kill(viewer.value().id(), SIGCONT);
    EXPECT_TRUE(shows("nodes grafted"));
}

TEST_F(Desktop, TheSunTabShowsWhatRenderDoesAtThatHourAndPlays) {
    const std::vector<std::string> seen{"demo",  "--eye",   "24,21,38", "--target",
                                        "2,0,0", "--place", "49,8.4",   "--when"};
    const auto at = [&](const char* when, std::vector<std::string> more) {
        more.insert(more.begin(), when);
        more.insert(more.begin(), seen.begin(), seen.end());
        return more;
    };
    launch(at("2026-03-20T08:30+01:00", {}), "demo - hybrid - bspwalk");
    click("Sun panel");
    typeIntoSlider("Hour", "16.5");
    ASSERT_TRUE(shows("245.7"));  // its azimuth
    const Image evening = screenshot();
    const std::vector<std::string> flags{"--samples", "8", "--size", sizeOf(evening)};
    EXPECT_LT(shareDiffering(evening, render(at("2026-03-20T16:30+01:00", flags)), 4), 1e-3);
    EXPECT_GT(shareDiffering(evening, render(at("2026-03-20T08:30+01:00", flags)), 4), 0.05);
    click("Play the day");
    EXPECT_TRUE(shows("245.7", false));
}

TEST_F(Desktop, TimesTheFramesOfAModelAndQuits) {
    const Outcome outcome = folder.run(onDisplay(BSPWALK_PROGRAM, {"demo", "--time-frames", "4", "--json"}));
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const nlohmann::json report = nlohmann::json::parse(outcome.output);
    EXPECT_EQ(report["frames"], 4);
    EXPECT_GT(report["median_ms"], 0);
}

}  // namespace
}  // namespace bspwalk
