#pragma once

#include <functional>
#include <thread>

#include "base/stopwatch.h"
#include "io/system/text.h"
#include "support/scratch.h"

namespace bspwalk {

// The real program in a real window, on an X server of its own, worked through xdotool. Nothing here depends on how
// fast the machine is: every step waits for its effect.
class Desktop : public testing::Test {
protected:
    static constexpr int kPanelWidth = 336;

    static bool eventually(const std::function<bool()>& holds) {
        for (const Stopwatch waited; waited.seconds() < 40;
             std::this_thread::sleep_for(std::chrono::milliseconds(30))) {
            if (holds()) return true;
        }
        return false;
    }

    void SetUp() override {
        server_.emplace(std::vector<std::string>{findProgram("Xvfb").value_or("Xvfb"), "-displayfd", "1", "-noreset",
                                                 "-nolisten", "tcp", "-screen", "0", "1280x720x24"},
                        folder.path(), folder / "display", folder / "server.log");
        ASSERT_TRUE(eventually([&] { return folder.read("display").ends_with('\n'); })) << folder.read("server.log");
        display_ = "DISPLAY=:" + std::string(trim(folder.read("display")));
    }

    void TearDown() override {
        if (!viewer) return;
        EXPECT_FALSE(viewer->wait(0)) << folder.read("viewer.log");
        EXPECT_FALSE(mentions(folder.read("viewer.log"), {"OpenGL"})) << folder.read("viewer.log");
    }

    std::vector<std::string> onDisplay(std::string program, const std::vector<std::string>& arguments) const {
        std::vector<std::string> words{findProgram("env").value_or("env"),
                                       "-u",
                                       "WAYLAND_DISPLAY",
                                       "-u",
                                       "XDG_SESSION_TYPE",
                                       display_,
                                       "HOME=" + folder.path().string(),
                                       "XDG_CONFIG_HOME=",
                                       "XDG_DATA_HOME=",
                                       "XDG_CACHE_HOME=",
                                       std::move(program)};
        words.insert(words.end(), arguments.begin(), arguments.end());
        return words;
    }

    void launch(const std::vector<std::string>& arguments, const std::string& expectedTitle) {
        viewer.emplace(onDisplay(BSPWALK_PROGRAM, arguments), folder.path(), folder / "viewer.out",
                       folder / "viewer.log");
        ASSERT_TRUE(titleBecomes(expectedTitle)) << folder.read("viewer.log");
        xdotool({"mousemove", "800", "20"});
    }

    std::string xdotool(const std::vector<std::string>& words) const {
        return std::string(trim(folder.run(onDisplay("xdotool", words)).output));
    }
    void press(const std::string& key) const { xdotool({"key", key}); }
    void click(int x, int y) const { xdotool({"mousemove", std::to_string(x), std::to_string(y), "click", "1"}); }
    void drag(int fromX, int fromY, int toX, int toY) const {
        xdotool({"mousemove", std::to_string(fromX), std::to_string(fromY), "mousedown", "1", "mousemove",
                 std::to_string(toX), std::to_string(toY), "mouseup", "1"});
    }

    // Counted along the two rows of the side panel's tabs.
    void openTab(int place) const { click(52 + 78 * (place % 4), 113 + 26 * (place / 4)); }

    // Each key takes a frame of its own, which gives a dialog time to open and take the keyboard.
    void passFrames() const { xdotool({"key", "shift", "key", "shift", "key", "shift"}); }

    std::string title() const { return xdotool({"search", "--name", "bspwalk", "getwindowname"}); }
    bool titleBecomes(const std::string& expected) const {
        return eventually([&] { return title() == expected; });
    }

    // What F12 saves: the view, once it is smooth.
    Image screenshot() const {
        press("F12");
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

    Image render(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), {BSPWALK_PROGRAM, "render", "-o", "reference.png"});
        const Outcome outcome = folder.run(arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return folder.readImage("reference.png");
    }

    Scratch folder;

private:
    std::optional<Process> server_;
    std::string display_;

protected:
    std::optional<Process> viewer;  // last, so that it goes before its server
};

}  // namespace bspwalk
