#include <nlohmann/json.hpp>

#include "io/plan_file.h"
#include "io/text.h"
#include "io/user_files.h"
#include "plan/plan_generators.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

class Files : public testing::Test {
protected:
    LoadedPlan plan(const std::string& segments, const std::string& version = "1") {
        return loadPlan(folder.write("p.json", R"({"format": "bspwalk-plan", "version": )" + version +
                                                   R"(, "segments": [)" + segments + "]}"),
                        progress);
    }
    std::string refusal(const std::string& second) {
        return failureOf([&] { plan(R"({"keys": [[0, 0, 0, 6, 0]]}, )" + second); });
    }

    Scratch folder;
    Progress progress;
    const Variable config{"XDG_CONFIG_HOME", folder.path()};
    const Variable data{"XDG_DATA_HOME", folder.path()};
};

TEST_F(Files, APlanComesBackAsItWasWrittenWithFieldsThatAreNotOurs) {
    writePlan(folder / "demo.json", makeDemoPlan());
    EXPECT_TRUE(loadPlan(folder / "demo.json", progress).plan == makeDemoPlan());
    writePlan(folder / "out.json",
              plan(R"({"keys": [[0, 0, 0, 6, 0]], "name": "hall", "fire": {"minutes": 30}})").plan);
    const auto written = nlohmann::json::parse(folder.read("out.json"))["segments"][0];
    EXPECT_EQ(written["name"], "hall");
    EXPECT_EQ(written["fire"]["minutes"], 30);
}

TEST_F(Files, AMalformedPlanIsRefusedWithTheSegmentAndTheCause) {
    EXPECT_TRUE(mentions(refusal("{}"), {"p.json", "segment 1", "keys"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 2]]})"), {"segment 1", "five numbers"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 2, "3"]]})"), {"segment 1", "five numbers"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[2, 1, 1, 2, 1], [1, 1, 2, 2, 2]]})"), {"segment 1", "not after"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 1, 1]]})"), {"segment 1", "no length"}));
    EXPECT_TRUE(mentions(refusal("{"), {"p.json"}));
    EXPECT_TRUE(mentions(refusal(std::string(100'000, '[')), {"p.json", "limit"}));
    EXPECT_TRUE(mentions(failureOf([&] { plan("", "2"); }), {"p.json", "version 2"}));
}

TEST_F(Files, VersionOneSettingsOpenAndAreKept) {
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

TEST_F(Files, DamagedSettingsAreSetAsideAndNewerOnesLeftAlone) {
    folder.write("bspwalk/settings.json", "{\"form");
    EXPECT_TRUE(mentions(loadSettings().notice, {"set aside"}));
    EXPECT_EQ(folder.read("bspwalk/settings.json.damaged"), "{\"form");

    const std::string newer = R"({"format": "bspwalk-settings", "version": 2})";
    folder.write("bspwalk/settings.json", newer);
    save(loadSettings());
    EXPECT_EQ(folder.read("bspwalk/settings.json"), newer);
}

TEST_F(Files, ViewpointsBelongToTheirModel) {
    auto viewpoints = loadViewpoints("/models/a.obj");
    viewpoints.value.push_back({"Hall \"east\"", {1e6 + 0.1, 2, 3}, {4, 5, 6}, 45, true});
    save(viewpoints, "/models/a.obj");
    EXPECT_TRUE(loadViewpoints("/models/a.obj").value == viewpoints.value);
    EXPECT_TRUE(loadViewpoints("/models/b.obj").value.empty());
}

TEST_F(Files, AQuotedNameIsOneWordToTheShell) {
    for (const std::string name : {"plain.obj", "my house.obj", "it's $HOME `id` *; \"x\"\\", ""}) {
        EXPECT_EQ(folder.run({"sh", "-c", "printf '[%s]' " + quoteForShell(name)}).output, "[" + name + "]");
    }
}

}  // namespace
}  // namespace bspwalk
