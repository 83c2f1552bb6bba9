#include "io/json/user_files.h"

#include <gtest/gtest.h>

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
    Stored<ModelNotes> notes = loadNotes("/models/a.obj");
    notes.value = {
        {{"Hall \"east\"", {1e6 + 0.1, 2, 3}, {4, 5, 6}, 45, true, Plane{{0, 0.6, 0.8}, 1.2}}}, UpAxis::Z, 0.3048};
    save(notes, "/models/a.obj");
    EXPECT_TRUE(loadNotes("/models/a.obj").value == notes.value);
    EXPECT_TRUE(loadNotes("/models/b.obj").value == ModelNotes{});
}

TEST_F(UserFiles, VersionOneViewpointsOpenFromTheFileThatTheirModelNames) {
    folder.write("bspwalk/viewpoints/ecc81197472799db8f6db1dee8169e53.json",
                 R"({"format": "bspwalk-viewpoints", "version": 1, "up": "z",
        "viewpoints": [{"name": "Plan", "eye": [0, 0, 9], "target": [0, 0, 0], "section": [0, 0, 1, 1.2]}]})");
    const ModelNotes expected{{{"Plan", {0, 0, 9}, Vec3(0), 60, false, Plane{{0, 0, 1}, 1.2}}}, UpAxis::Z};
    EXPECT_TRUE(loadNotes("/models/a.obj").value == expected);
}

}  // namespace
}  // namespace bspwalk
