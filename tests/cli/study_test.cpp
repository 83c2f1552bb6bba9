#include <gtest/gtest.h>

#include <sstream>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

constexpr const char* kTen = BSPWALK_SOURCE "/docs/examples/ten.obj";
constexpr double kAreaOfTen = 48 + 24 + 18 + 9 + 10 + 4 + 3.75 + 4 + 2 + 6;

std::string treeOf(const std::string& nodes) {
    return R"({"format": "bspwalk-tree", "version": 1, "nodes": [)" + nodes + "]}";
}

// These are the figures that docs/first-cuts.md quotes.
TEST_F(CommandLine, TheFourthCutOfTenRectanglesIsExplainedAsInTheManual) {
    const auto told = [&](const char* algorithm) {
        return bspwalk({"explain", kTen, "--algorithm", algorithm, "--node", "3"}).output;
    };
    EXPECT_TRUE(mentions(told("random"), {"y = 2, in a cell of 7 pieces", "number 1 of 10"}));
    EXPECT_TRUE(mentions(told("teller"), {"x = 3, in a cell of 7 pieces", "τ = 0.5", "0.4167"}));
    EXPECT_TRUE(mentions(told("paterson-yao"), {"z = 4, in", "7 edges run along x, 9 along y and 5 along z", "15.75"}));
    const auto rows = jsonOf({"compare", kTen, "--algorithms", "random,teller,paterson-yao"});
    EXPECT_EQ(rows[0]["fragments"], 21);
    EXPECT_EQ(rows[1]["fragments"], 12);
    EXPECT_EQ(rows[2]["fragments"], 16);
    const Outcome beyond = bspwalk({"explain", kTen, "--node", "500"});
    EXPECT_EQ(beyond.status, 1);
    EXPECT_TRUE(mentions(beyond.errors, {"ten.obj", "500"}));
}

TEST_F(CommandLine, BlameNamesTheCutAndTheObjects) {
    const auto built = jsonOf({"build", kTen, "--algorithm", "teller", "--blame"});
    ASSERT_EQ(built["worst_cuts"].size(), 1);
    EXPECT_EQ(built["worst_cuts"][0]["node"], 3);
    EXPECT_EQ(built["worst_cuts"][0]["split"], 2);
    EXPECT_TRUE(mentions(built["worst_objects"].dump(), {"table", "shelf"}));
}

TEST_F(CommandLine, ASweepHasARowForEachBuildAndAPlotWithTheBound) {
    const auto rows = jsonOf({"compare", "rods", "--sweep", "count=100,400", "--seeds", "3", "--algorithms",
                              "random,paterson-yao", "--plot", "rods.svg"});
    ASSERT_EQ(rows.size(), 12);
    const std::vector<std::string> alone{"build", "rods.obj", "--algorithm", "random", "--seed", "2"};
    jsonOf({"generate", "rods", "--count", "400", "-o", "rods.obj"});
    EXPECT_EQ(rows[4]["size"], jsonOf(alone)["size"]);
    EXPECT_TRUE(mentions(folder.read("rods.svg"), {"paterson-yao: slope 1.", "O(n^1.5)"}));
    EXPECT_EQ(bspwalk({"compare", kTen, "--sweep", "tau=0.5,x"}).status, 2);
}

TEST_F(CommandLine, ASavedTreeIsBuiltAgainAndAnotherModelsIsFinishedByTheFallback) {
    const auto own = jsonOf({"build", kTen, "--algorithm", "paterson-yao", "-o", "tree.json"});
    const auto again = jsonOf({"build", kTen, "--tree", "tree.json"});
    EXPECT_EQ(again["size"], own["size"]);
    EXPECT_EQ(again["fallback_share"], 0);
    const Outcome other = bspwalk({"build", "demo", "--tree", "tree.json"});
    EXPECT_EQ(other.status, 0);
    EXPECT_TRUE(mentions(other.errors, {"tree.json", "left to the fallback"}));
    EXPECT_TRUE(mentions(bspwalk({"build", kTen, "-o", "x.obj"}).errors, {"JSON", "export"}));
}

TEST_F(CommandLine, ABadTreeIsRefusedWithItsNodesNumber) {
    const std::string root = R"({"plane": [1, 0, 0, 1], "front": 1}, )";
    for (const auto& [second, cause] : {std::pair(R"({"plane": [0, 1, 0, 1], "back": 0})", "cycle"),
                                        {R"({"plane": [0, 1, 0, 1], "back": 1})", "cycle"},
                                        {R"({"plane": [0, 1, 0, 1], "back": 2})", "from 0 to 1"},
                                        {R"({"plane": [0, 0, 0, 1]})", "zero"},
                                        {R"({"plane": [0, 1, 1]})", "four numbers"}}) {
        folder.write("bad.json", treeOf(root + second));
        const Outcome outcome = bspwalk({"build", kTen, "--tree", "bad.json"});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_TRUE(mentions(outcome.errors, {"bad.json", "node 1", cause}));
    }
}

TEST_F(CommandLine, ExportedFragmentsLookLikeTheModel) {
    const auto pictureOf = [&](const std::string& model) {
        EXPECT_EQ(bspwalk({"render", model, "--no-creases", "--eye", "24,21,38", "--target", "2,0,0", "--size",
                           "320x200", "-o", "out.png"})
                      .errors,
                  "");
        return folder.readImage("out.png");
    };
    const Image whole = pictureOf("demo");
    for (const std::string name : {"pieces.obj", "pieces.glb"}) {
        jsonOf({"export", kTen, "--fragments", "--algorithm", "random", "-o", name});
        EXPECT_NEAR(jsonOf({"info", name})["area"], kAreaOfTen, 1e-4);
        jsonOf({"export", "demo", "--fragments", "-o", name});
        EXPECT_EQ(jsonOf({"info", name})["textures"], jsonOf({"info", "demo"})["textures"]);
        EXPECT_LT(shareDiffering(whole, pictureOf(name), 24), 0.02) << name;
    }
}

TEST_F(CommandLine, ExportedFragmentsKeepTheirPlacesInATexture) {
    ASSERT_EQ(bspwalk({"render", "demo", "--size", "64x64", "-o", "poster.png"}).status, 0);
    folder.write("in.mtl", "newmtl poster\nKd 1 1 1\nmap_Kd poster.png\n");
    folder.write("in.obj",
                 "mtllib in.mtl\nusemtl poster\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
                 "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1/1 2/2 3/3 4/4\n");
    folder.write("cut.json", treeOf(R"({"plane": [1, 0.3, 0, 0.2]})"));
    const auto pictureOf = [&](const std::string& model) {
        EXPECT_EQ(
            bspwalk({"render", model, "--up", "y", "--eye", "0,0,2", "--size", "128x128", "-o", "out.png"}).errors, "");
        return folder.readImage("out.png");
    };
    for (const std::string name : {"pieces.obj", "pieces.glb"}) {
        EXPECT_EQ(jsonOf({"export", "in.obj", "--units", "m", "--up", "y", "--fragments", "--tree", "cut.json", "-o",
                          name})["faces"],
                  2);
        EXPECT_LT(shareDiffering(pictureOf("in.obj"), pictureOf(name), 16), 0.02) << name;
    }
}

TEST_F(CommandLine, NoOutputReplacesAFileThatWasReadOrIsAnothersOwn) {
    const std::string tree = treeOf(R"({"plane": [1, 0, 0, 3], "left": 1}, {"plane": [0, 1, 0, 1]})");
    folder.write("mine.json", tree);
    EXPECT_EQ(bspwalk({"build", kTen, "--tree", "mine.json", "-o", "mine.json"}).status, 2);
    EXPECT_EQ(folder.read("mine.json"), tree);
    EXPECT_TRUE(
        mentions(bspwalk({"compare", kTen, "--tree", "mine.json"}).errors, {"from the root to 1 of its nodes"}));
    folder.write("theirs.mtl", "newmtl brick\n");
    EXPECT_TRUE(mentions(bspwalk({"export", kTen, "-o", "theirs.obj"}).errors, {"theirs.mtl", "overwritten"}));
    EXPECT_EQ(folder.read("theirs.mtl"), "newmtl brick\n");
    for (int i = 0; i < 2; ++i) EXPECT_EQ(bspwalk({"export", kTen, "-o", "ours.obj"}).status, 0);
}

TEST_F(CommandLine, ExportedCellsAreClosedAndOneMoreThanTheNodes) {
    const size_t nodes = jsonOf({"build", kTen})["nodes"];
    jsonOf({"export", kTen, "--cells", "-o", "cells.obj"});
    std::istringstream lines(folder.read("cells.obj"));
    size_t cells = 0;
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with("o ")) continue;
        ++cells;
        EXPECT_GT(jsonOf({"query", "cells.obj", "--solid", "--object", line.substr(2)})["volume"], 0);
    }
    EXPECT_EQ(cells, nodes + 1);
}

TEST_F(CommandLine, AFigureHasAWhiteOrClearBackgroundAndItsWords) {
    for (const std::string background : {"white", "none"}) {
        ASSERT_EQ(bspwalk({"render", kTen, "--background", background, "--size", "320x200", "-o", "out.png"}).errors,
                  "");
        const Image picture = folder.readImage("out.png");
        EXPECT_EQ(picture.at(2, 2)[3], background == "white" ? 255 : 0);
        EXPECT_TRUE(background == "none" || picture.at(2, 2)[0] == 255);
        EXPECT_EQ(picture.at(160, 100)[3], 255);
    }
    ASSERT_EQ(
        bspwalk({"render", kTen, "--algorithm", "teller", "--replay", "4", "--explain", "--legend", "-o", "out.svg"})
            .errors,
        "");
    EXPECT_TRUE(mentions(folder.read("out.svg"), {">chosen: 0.5<", ">rival 1: 0.4167<", ">split by it<"}));
    ASSERT_EQ(bspwalk({"render", kTen, "--algorithm", "teller", "--diagram", "-o", "out.svg"}).errors, "");
    EXPECT_TRUE(mentions(folder.read("out.svg"), {">x=3<"}));
}

TEST_F(CommandLine, ATourIsRecordedAtThirtyFramesASecondAsAVideoOrAGif) {
    const auto probe = [&](const char* file) {
        return nlohmann::json::parse(
            folder.run({"ffprobe", "-count_frames", "-show_streams", "-of", "json", file}).output)["streams"][0];
    };
    ASSERT_EQ(bspwalk({"record", kTen, "--of", "tour", "--shading", "flat", "--size", "33x21", "-o", "a:b.mp4"}).errors,
              "");
    const nlohmann::json video = probe("./a:b.mp4");
    EXPECT_EQ(video["r_frame_rate"], "30/1");
    EXPECT_EQ(video["nb_read_frames"], "360");
    EXPECT_EQ(video["width"], 34);

    ASSERT_EQ(bspwalk({"record", kTen, "--of", "paint", "--frames", "3", "--size", "160x100", "-o", "a.gif"}).errors,
              "");
    ASSERT_EQ(bspwalk({"render", kTen, "--size", "160x100", "-o", "whole.png"}).status, 0);
    ASSERT_EQ(folder.run({"convert", "a.gif", "-coalesce", "-delete", "0--2", "last.png"}).status, 0);
    EXPECT_LT(shareDiffering(folder.readImage("last.png"), folder.readImage("whole.png"), 16), 0.01);
}

TEST_F(CommandLine, AVideoWithNoFfmpegOrAFailingOneIsRefusedAndLeavesNoFile) {
    const auto record = [&] {
        return folder.run(
            {"env", "PATH=" + folder.path().string(), BSPWALK_PROGRAM, "record", kTen, "--of", "paint", "-o", "a.mp4"});
    };
    EXPECT_TRUE(mentions(record().errors, {"a.mp4", "needs ffmpeg"}));
    std::filesystem::permissions(folder.write("ffmpeg", "#!/bin/sh\necho no such codec >&2\nexit 1\n"),
                                 std::filesystem::perms::owner_all);
    const Outcome outcome = record();
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(mentions(outcome.errors, {"a.mp4", "no such codec"}));
    EXPECT_FALSE(std::filesystem::exists(folder / "a.mp4"));
}

TEST_F(CommandLine, ARecordingEndsOnTheWholePicture) {
    ASSERT_EQ(bspwalk({"render", kTen, "--size", "160x100", "-o", "whole.png"}).status, 0);
    ASSERT_EQ(bspwalk({"record", kTen, "--of", "paint", "--frames", "3", "--size", "160x100", "-o", "frames"}).errors,
              "");
    EXPECT_GT(shareDiffering(folder.readImage("frames/0001.png"), folder.readImage("whole.png"), 8), 0.05);
    EXPECT_EQ(shareDiffering(folder.readImage("frames/0003.png"), folder.readImage("whole.png"), 8), 0);
    for (const char* what : {"build", "tour"}) {
        ASSERT_EQ(
            bspwalk({"record", kTen, "--of", what, "--frames", "4", "--size", "160x100", "-o", "film.webp"}).errors,
            "");
        const std::string film = folder.read("film.webp");
        size_t frames = 0;
        for (size_t at = 0; (at = film.find("ANMF", at + 1)) != film.npos;) ++frames;
        EXPECT_EQ(frames, 4) << what;
    }
}

}  // namespace
}  // namespace bspwalk
