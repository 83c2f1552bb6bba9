#pragma once

#include <algorithm>
#include <map>
#include <sstream>

#include "geometry/vector.h"
#include "support/scratch.h"
#include "system/text.h"

namespace bspwalk {

// The real program in a real window, on an X server of its own, worked through xdotool. Controls are found by name.
// Nothing here depends on how fast the machine is: every step waits for its effect.
class Desktop : public testing::Test {
protected:
    struct Control {
        glm::ivec2 low;
        glm::ivec2 high;
        std::string name;

        glm::ivec2 middle() const { return (low + high) / 2; }
    };

    void SetUp() override {
        server_.emplace(std::vector<std::string>{findProgram("Xvfb").value_or("Xvfb"), "-displayfd", "1", "-noreset",
                                                 "-nolisten", "tcp", "-screen", "0", screen + "x24"},
                        folder.path(), folder / "display", folder / "server.log");
        ASSERT_TRUE(eventually([&] { return folder.read("display").ends_with('\n'); })) << folder.read("server.log");
        environment = {{"DISPLAY", ":" + std::string(trim(folder.read("display")))},
                       {"XDG_SESSION_TYPE", "x11"},
                       {"HOME", folder.path()},
                       {"XDG_CONFIG_HOME", ""},
                       {"XDG_DATA_HOME", ""},
                       {"XDG_CACHE_HOME", ""},
                       {"LC_ALL", "C.UTF-8"},
                       {"BSPWALK_CONTROLS", folder.write("controls", "")}};
        // Most tests are of the inspector.
        std::filesystem::create_directories(folder / ".config/bspwalk");
        folder.write(".config/bspwalk/settings.json",
                     R"({"format": "bspwalk-settings", "version": 1, "panel_face": "bsp", "guide_seen": true})");
    }

    void TearDown() override {
        if (!viewer) return;
        EXPECT_FALSE(viewer->wait(0)) << folder.read("viewer.log");
        expectNoOpenGlError();
    }
    void expectNoOpenGlError() const {
        EXPECT_FALSE(mentions(folder.read("viewer.log"), {"OpenGL"})) << folder.read("viewer.log");
    }

    std::vector<std::string> onDisplay(const std::string& program, const std::vector<std::string>& arguments) const {
        std::vector<std::string> words{findProgram("env").value_or("env"), "-u", "WAYLAND_DISPLAY"};
        for (const auto& [name, value] : environment) words.emplace_back(name).append("=").append(value);
        words.push_back(program);
        words.insert(words.end(), arguments.begin(), arguments.end());
        return words;
    }

    void launch(const std::vector<std::string>& arguments, const std::string& expectedTitle) {
        folder.write("controls", "");
        viewer.emplace(onDisplay(BSPWALK_PROGRAM, arguments), folder.path(), folder / "viewer.out",
                       folder / "viewer.log");
        ASSERT_TRUE(titleBecomes(expectedTitle)) << folder.read("viewer.log");
        moveTo({find("The view").middle().x, find("The view").low.y + 2});
    }

    // Such as "fr". Keys are then best pressed by their X key codes, which are places.
    void useLayout(const std::vector<std::string>& words) const {
        press("shift");  // xdotool's keyboard comes into being with its first key, and with the server's first layout
        const Outcome outcome = folder.run(onDisplay("setxkbmap", words));
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
    }

    std::vector<Control> controls() const {
        std::vector<Control> all;
        std::istringstream lines(folder.read("controls"));
        for (Control control; lines >> control.low.x >> control.low.y >> control.high.x >> control.high.y;
             all.push_back(control)) {
            std::getline(lines.ignore(), control.name);
        }
        return all;
    }
    // Whether any text on screen holds these words; and the same, once it does or no longer does.
    bool showsNow(const std::string& words) const {
        return std::ranges::any_of(
            controls(), [&](const Control& control) { return control.name.find(words) != std::string::npos; });
    }
    testing::AssertionResult shows(const std::string& words, bool wanted = true) const {
        if (eventually([&] { return showsNow(words) == wanted; })) return testing::AssertionSuccess();
        return testing::AssertionFailure() << "waited for '" << words << "' in:\n" << folder.read("controls");
    }
    // The last of that name, which is the one on top.
    Control find(const std::string& name) const {
        Control found;
        const auto look = [&] {
            for (const Control& control : controls()) {
                if (control.name == name) found = control;
            }
            return found.name == name;
        };
        if (!eventually(look)) {
            throw std::runtime_error("no control is called '" + name + "' in:\n" + folder.read("controls"));
        }
        return found;
    }

    std::string xdotool(const std::vector<std::string>& words) const {
        return std::string(trim(folder.run(onDisplay("xdotool", words)).output));
    }
    void press(const std::string& key) const { xdotool({"key", key}); }
    void type(const std::string& text) const { xdotool({"type", text}); }
    void moveTo(const glm::ivec2& point) const {
        xdotool({"mousemove", std::to_string(point.x), std::to_string(point.y)});
    }
    void clickAt(const glm::ivec2& point) const {
        moveTo(point);
        xdotool({"click", "1"});
    }
    void click(const std::string& name) const { clickAt(find(name).middle()); }
    void clickEach(std::initializer_list<std::string> names) const {
        for (const std::string& name : names) click(name);
    }
    void choose(const std::string& list, const std::string& option) const {
        click(list);
        click(option);
        EXPECT_TRUE(eventually([&] { return std::ranges::count(controls(), list, &Control::name) > 0; }));
    }
    void drag(const glm::ivec2& from, const glm::ivec2& to) const {
        moveTo(from);
        xdotool({"mousedown", "1", "mousemove", std::to_string(to.x), std::to_string(to.y), "mouseup", "1"});
    }
    // Ctrl+click, and then the keys, with no wait for the field.
    void typeIntoSlider(const std::string& name, const std::string& text) const {
        moveTo(find(name).middle());
        xdotool({"keydown", "ctrl", "click", "1", "keyup", "ctrl", "type", "--delay", "0", text + "\r"});
    }

    std::string title() const { return xdotool({"search", "--name", "bspwalk", "getwindowname"}); }
    bool titleBecomes(const std::string& expected) const {
        return eventually([&] { return title() == expected; });
    }
    void expectToEnd() {
        EXPECT_EQ(viewer.value().wait(60), 0) << folder.read("viewer.log");
        expectNoOpenGlError();
        viewer.reset();
    }

    // What F12 saves: the view, once it is smooth.
    Image screenshot() const {
        press("F12");
        return savedPicture();
    }
    Image savedPicture() const {
        Path saved;
        EXPECT_TRUE(eventually([&] {
            for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
                if (entry.path().filename().string().starts_with("bspwalk-")) saved = entry.path();
            }
            return !saved.empty();
        }));
        Image image = folder.readImage(saved);
        std::filesystem::remove(saved);
        return image;
    }

    // That part of the screen itself, panels and all.
    Image grab(const Control& control) const {
        const glm::ivec2 size = control.high - control.low;
        const std::string crop = std::to_string(size.x) + "x" + std::to_string(size.y) + "+" +
                                 std::to_string(control.low.x) + "+" + std::to_string(control.low.y);
        const Outcome outcome =
            folder.run(onDisplay("import", {"-silent", "-window", "root", "-crop", crop, "grab.png"}));
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return folder.readImage("grab.png");
    }

    static std::string sizeOf(const Image& picture) {
        return std::to_string(picture.width) + "x" + std::to_string(picture.height);
    }
    Image render(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), {"render", "-o", "reference.png"});
        const Outcome outcome = folder.run(onDisplay(BSPWALK_PROGRAM, arguments));
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return folder.readImage("reference.png");
    }

    Scratch folder;
    std::string screen = "1280x720";
    std::map<std::string, std::string> environment;

private:
    std::optional<Process> server_;

protected:
    std::optional<Process> viewer;  // last, so that it goes before its server
};

}  // namespace bspwalk
