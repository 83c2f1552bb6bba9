#include <cstring>

#include "cli/command_line.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

constexpr const char* kRoom =
    "mtllib gone.mtl\nv 100 0 0\nv 106 0 0\nv 106 0 4\nv 100 0 4\nv 100 2 0\nv 106 2 0\nf 1 2 3 4\nf 1 2 6 5\n";

TEST_F(CommandLine, HelpAndVersion) {
    EXPECT_TRUE(mentions(bspwalk({"--help"}).output, {"view", "render", "info", "build", "algorithms", "bench"}));
    EXPECT_TRUE(mentions(bspwalk({"render", "--help"}).output, {"--eye", "--shading"}));
    EXPECT_TRUE(bspwalk({"--version"}).output.starts_with("bspwalk "));
}

TEST_F(CommandLine, WrongUsageIsStatusTwoAndWritesNothing) {
    for (const std::vector<std::string>& words : std::vector<std::vector<std::string>>{
             {"rendre", "demo"},
             {"render", "demo"},
             {"build"},
             {"build", "demo", "--algorithm", "quick"},
             {"build", "demo", "--seed", "-1"},
             {"render", "demo", "-o", "a.jpg"},
             {"render", "demo", "-o", "a.pfm"},
             {"render", "demo", "-o", "a.png", "--eye", "1,2"},
             {"render", "demo", "-o", "a.png", "--eye", "1,2,nan"},
             {"render", "demo", "-o", "a.png", "--size", "0x5"},
             {"render", "demo", "-o", "a.png", "--fov", "180"},
             {"render", "demo", "-o", "a.png", "--eye", "1,1,1", "--target", "1,1,1"}}) {
        const Outcome outcome = bspwalk(words);
        EXPECT_EQ(outcome.status, 2) << words.back();
        EXPECT_EQ(outcome.output, "");
        EXPECT_EQ(std::ranges::count(outcome.errors, '\n'), 1) << outcome.errors;
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(CommandLine, BadInputIsOneMessageAndStatusOne) {
    folder.write("bad.obj", "v 0 0 0\nf 1 2 3\n");
    const Outcome outcome = bspwalk({"build", "bad.obj", "-o", "tree.json"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.errors, "bspwalk: bad.obj:2: a face uses vertex 2, but the file has only 1\n");
    EXPECT_FALSE(std::filesystem::exists(folder / "tree.json"));
    EXPECT_EQ(bspwalk({"gone.obj"}).errors, "bspwalk: gone.obj: no such file\n");
    EXPECT_TRUE(mentions(bspwalk({"build", "demo", "--max-size", "100"}).errors, {"--max-size"}));
}

TEST_F(CommandLine, WithNoDisplayItPointsToRender) {
    const Outcome outcome = bspwalk({});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(mentions(outcome.errors, {"no display", "render"}));
}

TEST_F(CommandLine, InfoCountsAndWarns) {
    folder.write("room.obj", kRoom);
    const auto info = jsonOf({"info", "room.obj"});
    EXPECT_EQ(info["faces"], 2);
    EXPECT_EQ(info["area"], 36);
    EXPECT_EQ(info["translucent_area"], 0);
    EXPECT_EQ(info["textures"], 0);
    EXPECT_TRUE(mentions(info["warnings"][0], {"gone.mtl"}));
}

TEST_F(CommandLine, BuildWritesTheTreeInTheFilesCoordinates) {
    folder.write("room.obj", kRoom);
    const auto statistics = jsonOf({"build", "room.obj", "-o", "tree.json", "--algorithm", "random"});
    EXPECT_EQ(statistics["size"], 4);
    EXPECT_EQ(statistics["height"], 2);
    const auto tree = nlohmann::json::parse(folder.read("tree.json"));
    EXPECT_EQ(tree["format"], "bspwalk-tree");
    EXPECT_EQ(tree["version"], 1);
    EXPECT_EQ(tree["algorithm"], "random");
    ASSERT_EQ(tree["nodes"].size(), 2);
    for (const auto& node : tree["nodes"]) {
        EXPECT_EQ(node["plane"][3], 0);
        for (const auto& vertex : node["fragments"][0]["vertices"]) EXPECT_TRUE(vertex[0] == 100 || vertex[0] == 106);
    }
    EXPECT_EQ(bspwalk({"build", "room.obj", "-o", "room.obj"}).status, 2);
    EXPECT_EQ(folder.read("room.obj"), kRoom);
}

TEST_F(CommandLine, AFragmentInATreeFileIsFlatThoughTheModelsRoundingWarpedIt) {
    folder.write("a.obj", "v 0 0 0\nv 9 0 0\nv 9 9 0.00002\nv 0 9 0\nf 1 2 3\nf 1 3 4\n");
    ASSERT_EQ(jsonOf({"build", "a.obj", "-o", "tree.json"})["fragments"], 1);
    const auto node = nlohmann::json::parse(folder.read("tree.json"))["nodes"][0];
    for (const auto& vertex : node["fragments"][0]["vertices"]) {
        double height = 0;
        for (int i = 0; i < 3; ++i) height += node["plane"][i].get<double>() * vertex[i].get<double>();
        EXPECT_NEAR(height, node["plane"][3].get<double>(), 1e-8);
    }
}

TEST_F(CommandLine, RenderWritesDistancesBottomRowFirst) {
    folder.write("room.obj", kRoom);
    ASSERT_EQ(bspwalk({"render", "room.obj", "-o", "d.pfm", "--shading", "depth", "--size", "3x3", "--up", "y", "--eye",
                       "103,1.9,-3", "--target", "103,1.9,0"})
                  .status,
              0);
    const std::string bytes = folder.read("d.pfm");
    ASSERT_TRUE(bytes.starts_with("Pf\n3 3\n-1.0\n"));
    std::array<float, 9> depths{};
    std::memcpy(depths.data(), &bytes[12], sizeof depths);
    EXPECT_NEAR(depths[0], 3, 1e-4);
    EXPECT_NEAR(depths[4], 3, 1e-4);
    EXPECT_EQ(depths[7], 0);
}

TEST_F(CommandLine, NumbersMayStartWithAMinusAndTheCameraMayLookStraightDown) {
    ASSERT_EQ(
        bspwalk({"render", "demo", "-o", "a.png", "--eye", "-.5,40,-1", "--target", "-.5,0,-1", "--size", "64x48"})
            .status,
        0);
    const Image picture = folder.readImage("a.png");
    EXPECT_EQ(picture.width, 64);
    EXPECT_GT(picture.at(47, 42)[1], picture.at(47, 42)[2] + 30);  // the lawn
}

TEST_F(CommandLine, AlgorithmsListsTheTable) {
    std::vector<std::string> names;
    for (const auto& row : jsonOf({"algorithms"})) names.push_back(row["name"]);
    EXPECT_EQ(names, algorithmNames());
}

TEST_F(CommandLine, BenchReportsBothSides) {
    const auto times = jsonOf({"bench", "demo", "--frames", "2", "--size", "64x48", "--orbit"});
    EXPECT_GT(times["order_ms"], 0);
    EXPECT_GT(times["painter_ms"], times["order_ms"]);
    EXPECT_GT(times["zbuffer_ms"], 0);
    EXPECT_TRUE(times["renderer"].is_string());
}

TEST_F(CommandLine, BenchCountsWhatACardIsSentAndWritesItsLastFrame) {
    const Variable card("force_gl_renderer", "Card");
    const auto sent = jsonOf(
        {"bench", "demo", "--frames", "3", "--size", "160x90", "--orbit", "--shading", "flat", "-o", "last.png"});
    EXPECT_EQ(sent["culling"], "clusters");
    EXPECT_EQ(sent["model_triangles"], 17380);
    EXPECT_GT(sent["triangles"], sent["fragments_painted"]);
    EXPECT_LT(sent["triangles"], 17380);
    EXPECT_GT(sent["sorted_on_card"], 0);
    EXPECT_GT(sent["samples"], 0.2 * 160 * 90);
    EXPECT_GT(sent["uploaded_bytes"], 0);
    EXPECT_GT(sent["culled_zbuffer_ms"], 0);
    const auto wordOf = [](const auto& point) {
        return point[0].dump() + "," + point[1].dump() + "," + point[2].dump();
    };
    ASSERT_EQ(bspwalk({"render", "demo", "--size", "160x90", "--shading", "flat", "--eye", wordOf(sent["eye"]),
                       "--target", wordOf(sent["target"]), "-o", "same.png"})
                  .status,
              0);
    EXPECT_LT(shareDiffering(folder.readImage("last.png"), folder.readImage("same.png"), 0), 1e-3);
}

TEST_F(CommandLine, DiagnoseNeedsNoModelAndFindsThePictureExact) {
    EXPECT_TRUE(mentions(bspwalk({"diagnose"}).output, {"renderer", "ms a frame", "exact     yes"}));
}

TEST_F(CommandLine, CompareGivesARowOrAnErrorForEachAlgorithm) {
    ASSERT_EQ(jsonOf({"generate", "rods", "--count", "162", "-o", "rods.obj"})["faces"], 162);
    const auto size = jsonOf({"build", "rods.obj"})["size"];
    auto rows = jsonOf({"compare", "rods.obj", "--algorithms", "hybrid,de-berg", "--max-size", size.dump()});
    EXPECT_EQ(rows[0]["size"], size);
    EXPECT_GT(rows[0]["ray_nodes"], 1);
    EXPECT_TRUE(mentions(rows[1]["error"], {"--max-size"}));
    const std::string csv = bspwalk({"compare", "rods.obj", "--csv"}).output;
    EXPECT_TRUE(csv.starts_with("algorithm,"));
    EXPECT_EQ(std::ranges::count(csv, '\n'), 1 + algorithms().size());
}

TEST_F(CommandLine, QueriesAnswerInTheFilesCoordinates) {
    folder.write("room.obj", kRoom);
    EXPECT_EQ(jsonOf({"query", "room.obj", "--ray", "101,3,1,0,-5,0"})["distance"], 3);
    EXPECT_TRUE(jsonOf({"query", "room.obj", "--ray", "-1,3,1,0,-1,0"})["distance"].is_null());
    EXPECT_TRUE(jsonOf({"query", "room.obj", "--point", "101,1,1"})["inside"].is_null());
    EXPECT_EQ(jsonOf({"query", "room.obj", "--line", "101,1,1,101,0.5,1"})["cells"], 2);
    EXPECT_EQ(jsonOf({"query", "room.obj", "--box", "101,1,-1,102,3,1"})["faces"].dump(), "[1]");
    EXPECT_TRUE(mentions(bspwalk({"query", "room.obj", "--solid"}).errors, {"room.obj", "open"}));
    EXPECT_EQ(bspwalk({"query", "room.obj"}).status, 2);

    folder.write("tetra.obj", "v 0 0 0\nv 3 0 0\nv 0 2 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    EXPECT_NEAR(jsonOf({"query", "tetra.obj", "--solid"})["volume"], 1, 1e-12);
    EXPECT_EQ(jsonOf({"query", "tetra.obj", "--guards"})["guards"].size(), 1);
    EXPECT_EQ(jsonOf({"query", "tetra.obj", "--point", "0.1,0.1,0.1"})["inside"], true);
}

TEST_F(CommandLine, InfoListsElementsOfAnyFormatAndFindsStoreys) {
    folder.write("a.obj",
                 "v 0 0 0\nv 4 0 0\nv 4 3 0\nv 0 0 4\nv 0 3 0\no door\nf 1 2 3\no floor\nf 1 4 2\no door\nf 1 5 4\n");
    const nlohmann::json info = jsonOf({"info", "a.obj", "--elements", "--up", "y"});
    ASSERT_EQ(info["elements"].size(), 3U);
    EXPECT_EQ(info["elements"][2]["id"], "door#2");
    EXPECT_EQ(info["elements"][2]["name"], "door");
    EXPECT_NEAR(info["elements"][0]["area"].get<double>(), 6, 1e-9);
    EXPECT_TRUE(info["elements"][0]["type"].is_null() && info["north"].is_null() && info["rooms"].empty());
    EXPECT_NEAR(info["storeys"].at(0)["elevation"].get<double>(), 0, 1e-6);
    EXPECT_TRUE(mentions(bspwalk({"info", "a.obj", "--elements"}).output, {"door#2", "Storey 0"}));
}

TEST_F(CommandLine, OnlyCommandsThatLookLeaveTanglesAndTheySaySo) {
    jsonOf({"generate", "crown", "--count", "20000", "-o", "crown.obj"});
    const auto run = [&](std::vector<std::string> words) {
        words.insert(words.end(), {"crown.obj", "--max-size", "100000"});
        return bspwalk(words);
    };
    const Outcome drawn = run({"render", "-o", "a.svg", "--size", "40x30"});
    EXPECT_EQ(drawn.status, 0);
    EXPECT_TRUE(mentions(drawn.errors, {"crown.obj", "tangles", "may overlap wrongly", "--no-tangles"}));
    EXPECT_EQ(run({"query", "--ray", "0,9,0,0,-1,0"}).status, 0);
    EXPECT_TRUE(mentions(run({"render", "-o", "a.png", "--no-tangles"}).errors, {"gave up", "--max-size", "'Crown'"}));
    EXPECT_EQ(run({"build"}).status, 1);
}

TEST_F(CommandLine, WantOfMemoryIsSaidToBeThat) {
    for (const auto& [limit, size, cause] :
         {std::tuple("--data=50000000", "64x64", "OpenGL"), {"--data=2000000000", "16000x16000", "16000x16000"}}) {
        const Outcome outcome =
            folder.run({"prlimit", limit, BSPWALK_PROGRAM, "render", "demo", "-o", "a.png", "--size", size});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_TRUE(mentions(outcome.errors, {"not enough memory", cause}));
    }
    EXPECT_EQ(bspwalk({"generate", "office", "--count", "5000000", "-o", "huge.obj"}).status, 2);
    EXPECT_FALSE(std::filesystem::exists(folder / "huge.obj"));
}

}  // namespace
}  // namespace bspwalk
