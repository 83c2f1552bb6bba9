#include "cli/command_line.h"
#include "export/meshes/obj_writer.h"
#include "support/moving.h"

namespace bspwalk {
namespace {

class DoorCommands : public CommandLine {
protected:
    DoorCommands() { writeObj(folder / "room.obj", roomWithDoor()); }
};

TEST_F(DoorCommands, QueriesSeeADoorWhereItIs) {
    const auto distance = [&](const char* ray, const char* share) {
        return jsonOf({"query", "room.obj", "--ray", ray, "--doors", share})["distance"];
    };
    EXPECT_NEAR(distance("1.3,0.5,3,0,0,-1", "0").get<double>(), 2.9, 1e-6);
    EXPECT_TRUE(distance("1.3,0.5,3,0,0,-1", "1").is_null());
    EXPECT_NEAR(distance("0,0.5,0.5,1,0,0", "1").get<double>(), 1, 1e-6);
    const std::string box = "0.9,0.4,0.4,1.2,0.6,0.6";
    EXPECT_TRUE(jsonOf({"query", "room.obj", "--box", box})["faces"].empty());
    EXPECT_FALSE(jsonOf({"query", "room.obj", "--box", box, "--doors", "1"})["faces"].empty());
    EXPECT_EQ(jsonOf({"query", "room.obj", "--objects-in", box, "--doors", "1"})["objects"], nlohmann::json{"Door"});
    EXPECT_EQ(jsonOf({"info", "room.obj"})["doors"], 1);
}

TEST_F(DoorCommands, AnExportIsOfThePoseThatIsPainted) {
    const auto picture = [&](std::vector<std::string> words) {
        words.insert(words.end(), {"--eye", "2.5,1.5,2.5", "--target", "1.4,1,0", "--size", "160x120", "--shading",
                                   "flat", "-o", "view.png"});
        EXPECT_EQ(bspwalk(words).status, 0);
        return folder.readImage("view.png");
    };
    jsonOf({"export", "room.obj", "--doors", "0.5", "-o", "half.obj"});
    const Image posed = picture({"render", "room.obj", "--doors", "0.5"});
    EXPECT_LT(shareDiffering(posed, picture({"render", "half.obj"}), 8), 0.001);
    EXPECT_GT(shareDiffering(posed, picture({"render", "room.obj"}), 8), 0.01);
    ASSERT_EQ(bspwalk({"render", "room.obj", "--doors", "0.5", "--eye", "2.5,1.5,2.5", "--target", "1.4,1,0", "--size",
                       "160x120", "--shading", "flat", "-o", "view.svg"})
                  .status,
              0);
    EXPECT_LT(shareDiffering(posed, drawnByLibrsvg("view.svg"), 130), 0.01);
}

TEST_F(DoorCommands, BenchAndRecordMoveThemAndAModelWithNoneSaysSo) {
    EXPECT_GT(jsonOf({"bench", "room.obj", "--moving-doors", "1", "--frames", "2", "--size", "64x48"})["moving_ms"], 0);
    EXPECT_TRUE(mentions(bspwalk({"bench", "room.obj", "--moving-doors", "2"}).errors, {"room.obj", "only 1"}));
    ASSERT_EQ(
        bspwalk({"record", "room.obj", "--of", "doors", "--frames", "2", "--size", "160x120", "-o", "out"}).status, 0);
    EXPECT_NE(folder.read("out/0001.png"), folder.read("out/0002.png"));
    writeObj(folder / "plain.obj", roomWithDoor("panel"));
    EXPECT_TRUE(
        mentions(bspwalk({"export", "plain.obj", "--doors", "1", "-o", "x.obj"}).errors, {"plain.obj", "no door"}));
    EXPECT_EQ(bspwalk({"render", "room.obj", "--doors", "1.5", "-o", "x.png"}).status, 2);
}

}  // namespace
}  // namespace bspwalk
