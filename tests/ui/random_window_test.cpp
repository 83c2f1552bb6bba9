#include "geometry/random.h"
#include "ui/desktop.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, TakesRandomClicksAndKeys) {
    constexpr std::array kKeys{"w",     "a",         "s",      "d",      "q",       "e",           "c",
                               "x",     "f",         "p",      "z",      "i",       "h",           "m",
                               "g",     "k",         "n",      "comma",  "period",  "bracketleft", "bracketright",
                               "space", "Home",      "Escape", "Escape", "Escape",  "Return",      "F1",
                               "F12",   "ctrl+o",    "ctrl+s", "ctrl+z", "ctrl+y",  "ctrl+c",      "ctrl+q",
                               "1",     "BackSpace", "2",      "ctrl+p", "shift+u", "b",           "Down"};
    // Deep enough that the file dialog is most unlikely to be led out of this test's folder.
    const Path home = folder / "a/b/c/d/e/f/g/h";
    environment["HOME"] = home;
    folder.write(home / "plan.json",
                 R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, -4, 0, 4, 0]]},
        {"keys": [[0, -6, 2, -5, 3], [10, 5, 2, 6, 3]]}]})");
    ASSERT_EQ(folder.run({BSPWALK_PROGRAM, "generate", "office", "--count", "400", "-o", home / "office.obj"}).status,
              0);
    const auto start = [&] {
        launch({home / "office.obj", "--size", "900x640", "--max-size", "100000"}, "office.obj - hybrid - bspwalk");
    };
    start();

    Random random(1);
    const auto anywhere = [&] { return glm::ivec2(random.below(900), random.below(640)); };
    for (size_t count = 0; count < randomActionsWanted(200); ++count) {
        if (const std::optional<int> status = viewer.value().wait(0)) {
            ASSERT_EQ(status, 0) << "action " << count << "\n" << folder.read("viewer.log");
            ASSERT_FALSE(mentions(folder.read("viewer.log"), {"OpenGL"})) << folder.read("viewer.log");
            start();
        }
        const std::vector<Control> shown = controls();
        const size_t kind = random.below(20);
        if (kind < 9 && !shown.empty()) {
            const Control& control = shown[random.below(shown.size())];
            clickAt(glm::mix(Vec2(control.low), Vec2(control.high), Vec2(random.between(0.1, 0.9), 0.5)));
        } else if (kind < 12) {
            drag(anywhere(), anywhere());
        } else if (kind < 14) {
            moveTo(anywhere());
            xdotool({"click", "--repeat", std::to_string(1 + random.below(2)), "--delay", "1",
                     std::to_string(1 + random.below(5))});
        } else {
            const std::string key = kKeys[random.below(kKeys.size())];
            // A recording would take the window until it had ended.
            if (showsNow(": frame ")) press("Escape");
            // Quitting is for reaching the question about a plan.
            if (key != "ctrl+q" || showsNow("Save *")) press(key);
        }
    }
    // It has heard all of that once it ends on a request that came after.
    const auto ends = [&] {
        xdotool({"key", "Escape", "key", "ctrl+q"});
        for (const Control& control : controls()) {
            if (control.name == "Discard them") clickAt(control.middle());
        }
        return viewer.value().wait(1).has_value();
    };
    for (int minutes = 0; minutes < 8 && !eventually(ends);) ++minutes;
    expectToEnd();
}

}  // namespace
}  // namespace bspwalk
