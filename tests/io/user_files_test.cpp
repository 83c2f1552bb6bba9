#include "io/user_files.h"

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

TEST_F(UserFiles, ViewpointsBelongToTheirModel) {
    auto viewpoints = loadViewpoints("/models/a.obj");
    viewpoints.value.push_back({"Hall \"east\"", {1e6 + 0.1, 2, 3}, {4, 5, 6}, 45, true});
    save(viewpoints, "/models/a.obj");
    EXPECT_TRUE(loadViewpoints("/models/a.obj").value == viewpoints.value);
    EXPECT_TRUE(loadViewpoints("/models/b.obj").value.empty());
}

}  // namespace
}  // namespace bspwalk
