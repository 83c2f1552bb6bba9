#include "io/json/user_files.h"

#include <gtest/gtest.h>

#include <thread>

#include "support/scratch.h"

namespace bspwalk {
namespace {

class UserFiles : public testing::Test {
protected:
    Scratch folder;
    const Variable config{"XDG_CONFIG_HOME", folder.path()};
    const Variable data{"XDG_DATA_HOME", folder.path()};
};

TEST_F(UserFiles, VersionOneSettingsOpenAndAreKept) {
    folder.write(
        "bspwalk/settings.json",
        R"({"format": "bspwalk-settings", "version": 1, "window_width": 900, "creases": false, "recent_files": ["/a.obj"]})");
    Stored<Settings> settings = loadSettings();
    EXPECT_EQ(settings.value.windowWidth, 900);
    EXPECT_FALSE(settings.value.creases);
    settings.value.addRecent("/caf\xe9.obj");
    save(settings);
    EXPECT_TRUE(loadSettings().value == settings.value);
    EXPECT_EQ(loadSettings().value.recentFiles.size(), 2);
}

TEST_F(UserFiles, DamagedSettingsAreSetAsideAndNewerOnesLeftAlone) {
    folder.write("bspwalk/settings.json", "{\"form");
    EXPECT_TRUE(mentions(loadSettings().notice, {"set aside"}));
    EXPECT_EQ(folder.read("bspwalk/settings.json.damaged"), "{\"form");

    const std::string newer = R"({"format": "bspwalk-settings", "version": 2})";
    folder.write("bspwalk/settings.json", newer);
    save(loadSettings());
    EXPECT_EQ(folder.read("bspwalk/settings.json"), newer);
}

TEST_F(UserFiles, NotesBelongToTheirModel) {
    Stored<ModelNotes> notes = loadNotes({"/models/a.obj"});
    notes.value = {{{"Hall \"east\"", {Vec3(1e6 + 0.1, 2, 3), Vec3(4, 5, 6), 45, true, Plane{{0, 0.6, 0.8}, 1.2}}}},
                   UpAxis::Z,
                   0.3048};
    save(notes, {"/models/a.obj"});
    EXPECT_TRUE(loadNotes({"/models/a.obj"}).value == notes.value);
    EXPECT_TRUE(loadNotes({"/models/b.obj"}).value == ModelNotes{});
}

TEST_F(UserFiles, VersionOneViewpointsOpenFromTheFileThatTheirModelNames) {
    folder.write("bspwalk/viewpoints/ecc81197472799db8f6db1dee8169e53.json",
                 R"({"format": "bspwalk-viewpoints", "version": 1, "up": "z",
        "viewpoints": [{"name": "Plan", "eye": [0, 0, 9], "target": [0, 0, 0], "section": [0, 0, 1, 1.2]}]})");
    const ModelNotes expected{{{"Plan", {Vec3(0, 0, 9), Vec3(0), {}, false, Plane{{0, 0, 1}, 1.2}}}}, UpAxis::Z};
    EXPECT_TRUE(loadNotes({"/models/a.obj"}).value == expected);
}

TEST_F(UserFiles, TwoWindowsKeepEachOthersViewpointsAndDeletions) {
    const auto named = [](const char* name) { return Viewpoint{name, {Vec3(0.1, 0, 0), Vec3(0, 0, 1)}}; };
    Stored<ModelNotes> first = loadNotes({"/a.obj"});
    first.value.viewpoints = {named("old"), named("doomed")};
    merge(first, {"/a.obj"});
    Stored<ModelNotes> second = loadNotes({"/a.obj"});
    first.value.viewpoints = {named("old"), named("first's")};
    first.value.metresToAUnit = 0.01;
    merge(first, {"/a.obj"});
    second.value.viewpoints.push_back(named("second's"));
    merge(second, {"/a.obj"});
    const ModelNotes both{{named("old"), named("second's"), named("first's")}, {}, 0.01};
    EXPECT_TRUE(loadNotes({"/a.obj"}).value == both);
    EXPECT_TRUE(second.value == both);
}

TEST_F(UserFiles, WindowsThatSaveAtOnceLoseNothing) {
    std::vector<std::thread> windows;
    windows.reserve(4);
    for (int window = 0; window < 4; ++window) {
        windows.emplace_back([window] {
            Stored<ModelNotes> notes = loadNotes({"/a.obj"});
            for (int view = 0; view < 8; ++view) {
                notes.value.viewpoints.push_back({"view", {Vec3(window, view, 0), Vec3(0, 0, 1)}});
                merge(notes, {"/a.obj"});
            }
        });
    }
    for (std::thread& window : windows) window.join();
    EXPECT_EQ(loadNotes({"/a.obj"}).value.viewpoints.size(), 32U);
}

TEST_F(UserFiles, TwoWindowsKeepEachOthersSettings) {
    Stored<Settings> first = loadSettings();
    Stored<Settings> second = loadSettings();
    first.value.creases = false;
    first.value.addRecent("/a.obj");
    merge(first);
    second.value.pace = 2;
    second.value.addRecent("/b.obj");
    merge(second);
    first.value.addRecent("/c.obj");
    merge(first);
    const Settings both = loadSettings().value;
    EXPECT_FALSE(both.creases);
    EXPECT_EQ(both.pace, 2);
    EXPECT_EQ(both.recentFiles, (std::vector<Path>{"/c.obj", "/b.obj", "/a.obj"}));
}

}  // namespace
}  // namespace bspwalk
