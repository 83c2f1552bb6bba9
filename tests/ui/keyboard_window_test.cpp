#include <nlohmann/json.hpp>

#include "ui/desktop.h"
#include "ui/widgets/reading_order.h"

namespace bspwalk {
namespace {

// X key codes, by what the key types on a US keyboard.
std::string codeOf(char typed) {
    for (const auto& [first, row] :
         {std::pair(10, "1234567890-="), {24, "qwertyuiop[]"}, {38, "asdfghjkl;'"}, {52, "zxcvbnm,./"}}) {
        if (const size_t at = std::string_view(row).find(typed); at != std::string_view::npos) {
            return std::to_string(first + at);
        }
    }
    throw std::invalid_argument("no such key");
}

struct LayoutCase {
    std::vector<std::string> setxkbmap;
    std::string moving;  // as F1 shows them
    std::string flyTo;
    // Places, by their US letters.
    char next, parent, fly, a, c, v, q, o;
    std::string typedByQw;
};

class OnLayout : public Desktop, public testing::WithParamInterface<LayoutCase> {};
INSTANTIATE_TEST_SUITE_P(
    Desktop, OnLayout,
    testing::Values(LayoutCase{{"us"}, "W A S D", "Z", ']', 'p', 'z', 'a', 'c', 'v', 'q', 'o', "qw"},
                    LayoutCase{{"fr"}, "Z Q S D", "W", ']', 'p', 'z', 'q', 'c', 'v', 'a', 'o', "az"},
                    LayoutCase{{"ru"}, "Ц Ф Ы В", "Я", ']', 'p', 'z', 'a', 'c', 'v', 'q', 'o', "йц"},
                    LayoutCase{{"gr"}, "ς Α Σ Δ", "Ζ", ']', 'p', 'z', 'a', 'c', 'v', 'q', 'o', ";ς"},
                    LayoutCase{{"us", "dvorak"}, ", A O E", "Z", '=', 'r', '/', 'a', 'i', '.', 'x', 's', "',"}),
    [](const auto& test) { return test.param.setxkbmap.back(); });

TEST_P(OnLayout, ShortcutsHelpAndTextFieldsFollowIt) {
    const LayoutCase& layout = GetParam();
    const auto withCtrl = [&](char place) { press("ctrl+" + codeOf(place)); };
    useLayout(layout.setxkbmap);
    launch({"--size", "1280x720", "--shading", "flat"}, "demo - hybrid - bspwalk");
    press("F1");
    EXPECT_TRUE(shows(layout.moving + ": Move"));
    EXPECT_TRUE(shows(layout.flyTo + ": Fly to the selection"));
    press("Escape");

    press(codeOf(layout.next));
    ASSERT_TRUE(titleBecomes("demo - random - bspwalk"));
    press(codeOf(layout.parent));
    ASSERT_TRUE(shows("Node 0, level 0"));
    const Image before = screenshot();
    press(codeOf(layout.fly));
    EXPECT_TRUE(eventually([&] { return shareDiffering(before, screenshot(), 16) > 0.01; }));

    withCtrl(layout.o);
    find("Typing ");
    xdotool({"key", codeOf('q'), "key", codeOf('w')});
    find("Typing " + layout.typedByQw);
    for (const char place : {layout.a, layout.c, layout.v, layout.v}) withCtrl(place);
    find("Typing " + layout.typedByQw + layout.typedByQw);
    press("Escape");
    ASSERT_TRUE(shows("File name or path", false));
    withCtrl(layout.q);
    expectToEnd();
}

TEST_F(Desktop, CapsLockMadeIntoCtrlIsCtrl) {
    constexpr const char* kCapsLock = "66";
    useLayout({"us", "-option", "ctrl:nocaps"});
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    xdotool({"keydown", kCapsLock, "key", codeOf('q'), "keyup", kCapsLock});
    expectToEnd();
}

TEST_F(Desktop, ANumberMayHaveACommaAndOneOutOfRangeIsRefusedInWords) {
    launch({"--size", "800x600"}, "demo - hybrid - bspwalk");
    clickEach({"Views panel", "Walking tab"});
    typeIntoSlider("Eye height", "1,85");
    typeIntoSlider("Eye height", "185");
    EXPECT_TRUE(shows("Eye height takes a number from 0.7 to 2.2, not '185'."));
    press("ctrl+q");
    expectToEnd();
    EXPECT_EQ(nlohmann::json::parse(folder.read(".config/bspwalk/settings.json"))["eye_height"], 1.85);
}

TEST_F(Desktop, AHeldBackspaceRepeatsAndASeedIsReadWithoutEnter) {
    launch({"--size", "800x600", "--shading", "flat"}, "demo - hybrid - bspwalk");
    xdotool({"key", "ctrl+o", "type", "abcd"});
    find("Typing abcd");
    xdotool({"keydown", "BackSpace"});
    find("Typing ");
    xdotool({"keyup", "BackSpace", "key", "Escape"});
    ASSERT_TRUE(shows("File name or path", false));
    click("Seed");
    type("7x");
    click("Faces");
    EXPECT_TRUE(shows("Seed takes a whole number, not '7x'."));
}

// Were a letter missing, two of them would be the same question mark.
TEST_F(Desktop, NamesInOtherScriptsHaveTheirLetters) {
    using Names = std::vector<std::string>;
    for (const Names& names :
         {Names{"?", "墙", "门", "か", "べ", "벽", "문"}, Names{"?", "ب", "س", "ק", "ร", "№", "€"}}) {
        std::string model = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
        for (const std::string& name : names) model += "o " + name + "\nf 1 2 3\n";
        folder.write("a.obj", model);
        viewer.reset();
        launch({"a.obj"}, "a.obj - hybrid - bspwalk");
        if (names[1] == "墙") click("Model panel");  // which is then remembered
        click("Unfold Storey 0");
        drag(find("The selection's edge").middle(), {200, 700});
        // Of the same part of each row, since a missing letter may take another width.
        const auto areAllDistinct = [&] {
            std::set<std::vector<uint8_t>> pictures;
            for (const std::string& name : names) {
                const glm::ivec2 corner = find(name).low;
                pictures.insert(grab({corner, corner + glm::ivec2(24, 16)}).pixels);
            }
            return pictures.size() == names.size();
        };
        EXPECT_TRUE(eventually(areAllDistinct)) << names[1];
    }
}

TEST(ReadingOrder, RightToLeftRunsAreReversedAndArabicIsJoined) {
    EXPECT_EQ(inSeenOrder(U"Hid \u05E7\u05D9\u05E8 12.\n\u05D0\u05D1"), U"Hid 12 \u05E8\u05D9\u05E7.\n\u05D1\u05D0");
    EXPECT_EQ(inSeenOrder(U"\u0628\u0627\u0628"), U"\uFE8F\uFE8E\uFE91");
    EXPECT_EQ(inSeenOrder(U"K\u00FCche\n"), U"K\u00FCche\n");
}

}  // namespace
}  // namespace bspwalk
