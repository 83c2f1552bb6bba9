// The window as a newcomer meets it: by the names of what is on the screen, and with no key.

#include "support/house.h"
#include "ui/desktop.h"
#include "ui/widgets/wrapping.h"

namespace bspwalk {
namespace {

class FirstScreen : public Desktop {
protected:
    void start(const std::string& model = "demo") {
        std::filesystem::remove_all(folder / ".config");
        launch({model, "--size", "1024x600"}, model + " - hybrid - bspwalk");
    }
};

TEST_F(FirstScreen, OneClickShowsTheCutsAndOneSavesAPictureWithTheirLegend) {
    start();
    click("Picture");
    const Image plain = savedPicture();
    EXPECT_LT(shareDiffering(plain, render({"demo", "--samples", "8", "--size", sizeOf(plain)}), 2), 1e-4);
    click("Cuts");
    const glm::ivec2 legend = find("free cut").low - find("The view").low - glm::ivec2(3, 0);
    click("Picture");
    const Image cuts = savedPicture();
    const Image drawn = render({"demo", "--show", "cuts", "--samples", "8", "--size", sizeOf(cuts)});
    EXPECT_NEAR(shareDiffering(cuts, drawn, 2), 0.04, 0.02);
    EXPECT_LT(cuts.at(legend.x, legend.y)[2], 90);
    click("Clear Cuts in view");
    click("Picture");
    EXPECT_EQ(shareDiffering(plain, savedPicture(), 0), 0);
}

TEST_F(FirstScreen, TwoClicksSwitchTheAlgorithmAndOnePutsTwoSideBySide) {
    start();
    clickEach({"Algorithm", "airey"});
    EXPECT_TRUE(titleBecomes("demo - airey - bspwalk"));
    click("Side by side");
    EXPECT_TRUE(shows("airey: size"));
    EXPECT_TRUE(shows("hybrid: size"));
}

TEST_F(FirstScreen, OneClickPlaysTheKineticPlan) {
    start();
    click("Kinetic");
    EXPECT_TRUE(shows("Latest event"));
    click("Pause");
    find("Play");
}

TEST_F(FirstScreen, ThreeClicksStandInARoom) {
    folder.write("house.ifc", ifcOfAHouse());
    start("house.ifc");
    clickEach({"Building menu", "Stand in a room menu", "Loft"});
    EXPECT_TRUE(shows("Loft, Attic"));  // under the minimap
    click("Plan");
    EXPECT_TRUE(shows("The room Loft"));
}

TEST_F(FirstScreen, ARightClickHidesWhatIsThereAndUndoBringsItBack) {
    start();
    moveTo(find("The view").middle());
    xdotool({"click", "3"});
    find("Measure from here");
    clickEach({"Hide"});
    find("1 hidden");
    click("Undo");
    EXPECT_TRUE(shows("1 hidden", false));
}

TEST_F(FirstScreen, TheFinderRunsACommandAndTheCubeTurnsTheView) {
    start();
    xdotool({"key", "ctrl+p", "type", "--delay", "0", "algo tell\r"});
    EXPECT_TRUE(titleBecomes("demo - teller - bspwalk"));
    click("The cube's Right");
    EXPECT_TRUE(shows("The cube's Front", false));
    EXPECT_TRUE(shows("The cube's Top", false));
    EXPECT_GT(find("The compass's north").low.x, find("The cube's Right").low.x + 40);
}

TEST_F(FirstScreen, ADragInTheListSelectsRowsAndASearchStartsAtItsTop) {
    start();
    drag(find("Storey 2").middle(), find("Storey 1").middle());
    EXPECT_TRUE(shows(" objects"));
    click("Search rooms and objects");
    type("window");
    moveTo(find("The panel").middle() + glm::ivec2(0, 60));
    ASSERT_TRUE(shows("Fold Window"));
    xdotool({"click", "--repeat", "5", "--delay", "1", "5"});
    ASSERT_TRUE(shows("Fold Window", false));
    press("BackSpace");
    EXPECT_TRUE(shows("Fold Window"));
}

TEST_F(FirstScreen, ThePanelIsResizedAndFoldedAndTabLeavesOnlyThePicture) {
    start();
    click("Cuts");
    const glm::ivec2 edge = find("The panel's edge").middle();
    drag(edge, {500, edge.y});
    EXPECT_TRUE(eventually([&] { return find("The view").low.x == 500; }));
    click("Model panel");
    EXPECT_TRUE(eventually([&] { return find("The view").low.x == 64; }));
    press("Tab");
    EXPECT_TRUE(eventually([&] { return controls().size() == 1; })) << folder.read("controls");
    EXPECT_EQ(find("The view").high - find("The view").low, glm::ivec2(1024, 600));
}

TEST_F(FirstScreen, RecordsTheBuildAsAVideo) {
    folder.write("a.obj", "v 0 0 0\nv 4 0 0\nv 0 3 0\nv 0 0 2\nf 1 2 3\nf 1 2 4\n");
    start("a.obj");
    clickEach({"File menu", "Record menu", "Record the build...", "Save"});
    ASSERT_TRUE(shows("Saved "));
    // Two cuts make three pictures of 0.7 s, and the last stays for three times that.
    const Outcome probed = folder.run({"ffprobe", "-show_streams", "-of", "json", "a-hybrid-build.mp4"});
    const nlohmann::json video = nlohmann::json::parse(probed.output)["streams"][0];
    EXPECT_EQ(video["width"], 640);
    EXPECT_NEAR(std::stod(video["duration"].get<std::string>()), 3.5, 0.1);
}

struct ScreenCase {
    const char* name;
    const char* size;
    const char* dotsToAnInch;
};

class AtSize : public Desktop, public testing::WithParamInterface<ScreenCase> {
protected:
    AtSize() { screen = GetParam().size; }

    // Names what overlaps something else, or passes the side of the window or of the panel that it starts in.
    std::string flawsOnScreen() const {
        std::vector<Control> all = controls();
        std::vector<Control> panels{{{0, 0}, {std::stoi(screen), 9999}}};
        std::ranges::copy_if(all, std::back_inserter(panels),
                             [](const Control& one) { return one.name == "The panel" || one.name == "The selection"; });
        std::erase_if(all, [](const Control& one) { return one.name.starts_with("The ") && one.name.size() < 24; });
        std::string flaws;
        for (const Control& one : all) {
            for (const Control& panel : panels) {
                const bool startsIn = glm::clamp(one.low, panel.low, panel.high - 1) == one.low;
                if (startsIn && one.high.x > panel.high.x) flaws += one.name + " is clipped; ";
            }
            for (const Control* other = &one + 1; other != all.data() + all.size(); ++other) {
                const glm::ivec2 shared = glm::min(one.high, other->high) - glm::max(one.low, other->low);
                if (std::min(shared.x, shared.y) > 2 * std::stoi(GetParam().dotsToAnInch) / 96) {
                    flaws += one.name + " overlaps " + other->name + "; ";
                }
            }
        }
        return flaws;
    }
    void expectTab(const std::string& control, const std::string& words) const {
        click(control);
        ASSERT_TRUE(shows(words));
        EXPECT_TRUE(eventually([&] { return flawsOnScreen().empty(); })) << control << ": " << flawsOnScreen();
    }
};

INSTANTIATE_TEST_SUITE_P(Desktop, AtSize,
                         testing::Values(ScreenCase{"usual", "1280x720", "96"}, ScreenCase{"small", "1024x600", "96"},
                                         ScreenCase{"dense", "2048x1200", "192"}),
                         [](const auto& test) { return test.param.name; });

TEST_P(AtSize, EveryTabDrawsWithEveryOverlayOnAndNothingIsClippedOrOverlaps) {
    folder.write("resources", std::string("Xft.dpi: ") + GetParam().dotsToAnInch + "\n");
    ASSERT_EQ(folder.run(onDisplay("xrdb", {"-nocpp", "-merge", "resources"})).status, 0);
    launch({"demo", "--size", screen == "2048x1200" ? "1024x600" : screen, "--colour-fragments", "depth", "--shading",
            "flat"},
           "demo - hybrid - bspwalk");
    ASSERT_EQ(find("The view").high.x, std::stoi(screen));
    xdotool({"key", "x", "key", "f", "key", "p"});
    for (const auto& [control, words] : std::initializer_list<std::pair<const char*, const char*>>{
             {"Inspect panel", "Which"},
             {"Why tab", "rival 1"},
             {"Tree tab", "Path to the camera"},
             {"By hand tab", "Across x"},
             {"Compare panel", "Merged faces"},
             {"Sweeps tab", "Build with"},
             {"Algorithms tab", "random"},
             {"Analyse panel", "merged faces became"},
             {"Frame tab", "Freeze the eye"},
             {"Queries tab", "Ask about"},
             {"Sun panel", "Latitude, longitude"},
             {"Draw panel", "Paper"},
             {"Dimensions tab", "Clear height"},
             {"Views panel", "Entrance"},
             {"Walking tab", "Eye height"},
             {"Look tab", "Field of view"},
             {"Model panel", "Storey 2"},
             {"Clear Cuts in view", "Storey 2"},  // or the click would select a cut
             {"The view", "Surface"},
             {"Cuts", "Cuts in view"},
             {"Side by side", "hybrid: size"},
             {"Clear all", "Surface"},
             {"Kinetic", "Cut lines"},
             {"Pause", "Play"},
             {"Time", "Cut lines"},  // so that the event is the same however fast the machine is
             {"Events tab", "Coming events"},
             {"Next event", "Before and after"}}) {
        ASSERT_NO_FATAL_FAILURE(expectTab(control, words));
    }
}

TEST(Wrapping, NeverBreaksANumberNorPartsItFromItsUnit) {
    const auto letters = [](std::string_view text) { return float(codePointsOf(text).size()); };
    EXPECT_EQ(wrapped("It has 12,345.678 faces", 12, letters), "It has\n12,345.678\nfaces");
    EXPECT_EQ(wrapped("wide by 2.500 m, and 3' 4.00\" high", 14, letters), "wide by\n2.500 m, and\n3' 4.00\" high");
    EXPECT_EQ(wrapped("Küchenzeile\n\nx", 4, letters), "Küch\nenze\nile\n\nx");
    EXPECT_EQ(shortened("Küchenzeile", 6, letters), "Küc...");
}

}  // namespace
}  // namespace bspwalk
