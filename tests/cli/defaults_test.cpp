// What the commands do when no flag says otherwise: state no false length, pass on nothing private, and lose nothing.

#include "cli/command_line.h"
#include "support/house.h"

namespace bspwalk {
namespace {

class Defaults : public CommandLine {
protected:
    // A wall 36 by 11, which is a cottage's in feet and a hall's in metres.
    void writeWall(const Path& name, const std::string& image) const {
        folder.write(name,
                     "mtllib wall.mtl\nv 0 0 0\nv 36 0 0\nv 36 11 0\nv 0 11 0\nv 0 0 20\nvt 0 0\nusemtl brick\nf 1/1 "
                     "2/1 3/1 4/1\nf 1/1 4/1 5/1\n");
        folder.write(name.parent_path() / "wall.mtl",
                     "newmtl brick\nmap_Kd " + image + "\nnewmtl spare\nmap_Kd spare.png\n");
    }
    void writeImage(const Path& name, uint8_t red = 200) const { folder.write(name, pngOf({1, 1, {red, 0, 0, 255}})); }
    bool exists(const Path& name) const { return std::filesystem::exists(folder / name); }

    testing::AssertionResult refuses(const std::vector<std::string>& words, std::string_view cause) const {
        const Outcome outcome = bspwalk(words);
        return outcome.status == 0 ? testing::AssertionFailure() << "it went on" : mentions(outcome.errors, {cause});
    }
};

TEST_F(Defaults, AnUnknownUnitStopsWhatStatesLengthsAndExportsStateTheOneThatIsGiven) {
    writeWall("wall.obj", "brick.png");
    EXPECT_TRUE(jsonOf({"info", "wall.obj"})["metres_per_unit"].is_null());
    EXPECT_TRUE(refuses({"draw", "wall.obj", "-o", "a.svg"}, "--units"));
    EXPECT_TRUE(refuses({"export", "wall.obj", "-o", "a.glb"}, "--units"));
    for (const char* name : {"a.glb", "a.obj"}) {
        jsonOf({"export", "wall.obj", "--up", "y", "--units", "ft", "-o", name});
        const nlohmann::json info = jsonOf({"info", name});
        EXPECT_NEAR(info["high"][0].get<double>() * info["metres_per_unit"].get<double>(), 36 * 0.3048, 1e-5) << name;
        EXPECT_EQ(info["units_from"], "file");
    }
}

TEST_F(Defaults, ADrawingIsInTheUnitThatIsReadAndClaimsNoNorthThatItWasNotGiven) {
    folder.write("house.ifc", ifcOfAHouse());
    jsonOf({"draw", "house.ifc", "--lengths", "ft", "-o", "a.svg"});
    EXPECT_TRUE(mentions(folder.read("a.svg"), {"303.5 ft²"}));
    EXPECT_FALSE(mentions(folder.read("a.svg"), {">N<"}));
    EXPECT_EQ(jsonOf({"draw", "house.ifc", "--elevation", "south", "-o", "a.svg"})["view"], "Front elevation");
    EXPECT_EQ(jsonOf({"draw", "house.ifc", "--elevation", "south", "--north", "0", "-o", "a.svg"})["view"],
              "South elevation");
    EXPECT_TRUE(mentions(folder.read("a.svg"), {">N<"}));
}

TEST_F(Defaults, AnExportTakesOnlyTheImagesThatItUsesAndMay) {
    writeImage("model/spare.png");
    writeImage("model-private/photo.png");
    std::filesystem::create_symlink(folder / "model-private/photo.png", folder / "model/link.png");
    for (const std::string& image : {std::string("../model-private/photo.png"),
                                     (folder / "model-private/photo.png").string(), std::string("link.png")}) {
        writeWall("model/wall.obj", image);
        EXPECT_TRUE(mentions(bspwalk({"export", "model/wall.obj", "--units", "m", "-o", "a.glb"}).errors,
                             {"photo.png", "--with-files-from"}));
        EXPECT_FALSE(mentions(folder.read("a.glb"), {"PNG"}));
        jsonOf({"export", "model/wall.obj", "--units", "m", "--with-files-from", "model-private", "-o", "a.glb"});
        EXPECT_EQ(jsonOf({"info", "a.glb"})["textures"], 1);
    }
}

TEST_F(Defaults, AZipsModelReadsNothingOutsideIt) {
    writeImage("photo.png");
    writeWall("in/wall.obj", folder / "photo.png");
    ASSERT_EQ(folder.run({"cmake", "-E", "tar", "cf", "a.zip", "--format=zip", "in"}).status, 0);
    const nlohmann::json info = jsonOf({"info", "a.zip"});
    EXPECT_EQ(info["textures"], 0);
    EXPECT_TRUE(mentions(info["warnings"][0], {"photo.png", "outside the ZIP"}));
}

TEST_F(Defaults, AnObjExportReplacesOnlyWhatItWrote) {
    writeImage("model/brick.png");
    writeWall("model/wall.obj", "brick.png");
    writeImage("house-0.png", 1);
    const std::vector<std::string> words{"export", "model/wall.obj", "-o", "house.obj"};
    EXPECT_TRUE(refuses(words, "--overwrite"));
    EXPECT_FALSE(exists("house.obj") || exists("house.mtl"));
    jsonOf({"export", "model/wall.obj", "-o", "house.obj", "--overwrite"});
    writeImage("model/brick.png", 100);
    jsonOf(words);
    writeImage("house-0.png", 2);
    EXPECT_TRUE(refuses(words, "house-0.png"));
    std::filesystem::remove(folder / "house-0.png");
    folder.write("house.mtl", folder.read("house.mtl") + "# by hand\n");
    EXPECT_TRUE(refuses(words, "house.mtl"));
}

TEST_F(Defaults, AnExportedObjFindsItsTextureWhateverItIsCalled) {
    writeImage("model/brick.png");
    writeWall("model/wall.obj", "brick.png");
    for (const std::string name : {"./-s 2.obj", " hall.obj", "a\\b.obj", "flat #3.obj"}) {
        jsonOf({"export", "model/wall.obj", "-o", name});
        EXPECT_EQ(jsonOf({"info", name})["textures"], 1) << name;
    }
}

TEST_F(Defaults, NoOutputReplacesAFileThatWasRead) {
    writeImage("brick.png");
    writeImage("0001.png");
    writeWall("scan.obj", "brick.png");
    EXPECT_TRUE(refuses({"render", "scan.obj", "-o", "brick.png"}, "overwritten"));
    EXPECT_TRUE(refuses({"build", "scan.obj", "-o", "wall.mtl"}, "overwritten"));
    EXPECT_TRUE(refuses({"compare", "scan.obj", "--seeds", "2", "--plot", "brick.png"}, "overwritten"));
    EXPECT_TRUE(refuses({"export", "scan.obj", "--overwrite", "-o", "wall.obj"}, "overwritten"));
    writeWall("scan.obj", "0001.png");
    EXPECT_TRUE(refuses({"record", "scan.obj", "--of", "paint", "--size", "8x8", "-o", "."}, "overwritten"));
    jsonOf({"generate", "floor", "-o", "plan.json"});
    EXPECT_TRUE(refuses({"kinetic", "plan.json", "--plan-out", "plan.json"}, "overwritten"));
}

TEST_F(Defaults, AWarningThatNobodyCanReadHarmsNothing) {
    writeWall("wall.obj", "missing.png");
    for (const std::string errors : {"2>&-", "2>/dev/full"}) {
        EXPECT_EQ(folder.run({"sh", "-c", "\"$0\" export wall.obj -o a.obj " + errors, BSPWALK_PROGRAM}).status, 0)
            << errors;
        EXPECT_FALSE(mentions(folder.read("a.obj"), {"warning"}));
    }
}

TEST_F(Defaults, AClockFollowsItsZoneAndAnHourThatIsNotOneMomentIsRefused) {
    const auto sunAt = [](const char* when, const char* zone) {
        std::vector<std::string> words{"sun", "--place", "40.4,-3.7", "--when", when};
        if (zone != nullptr) words.insert(words.end(), {"--zone", zone});
        return words;
    };
    EXPECT_EQ(jsonOf(sunAt("2026-01-10T12:00", "Europe/Madrid")), jsonOf(sunAt("2026-01-10T12:00+01:00", nullptr)));
    EXPECT_EQ(jsonOf(sunAt("2060-07-10T12:00", "Europe/Madrid")), jsonOf(sunAt("2060-07-10T12:00+02:00", nullptr)));
    EXPECT_TRUE(refuses(sunAt("2026-03-29T02:30", "Europe/Madrid"), "skip"));
    EXPECT_TRUE(refuses(sunAt("2026-10-25T02:30", "Europe/Madrid"), "twice"));
    EXPECT_TRUE(refuses(sunAt("2026-07-10T12:00+01:00", "Europe/Madrid"), "offset"));
    EXPECT_TRUE(refuses(sunAt("2026-07-10T12:00", "/etc/localtime"), "IANA"));
    EXPECT_TRUE(refuses(sunAt("2026-07-10T12:00", nullptr), "--zone"));
}

TEST_F(Defaults, NightIsDarkAndHasNoSunAndATimeNeedsNorth) {
    const auto brightnessAt = [&](const char* when) {
        bspwalk({"render", "demo", "--place", "40,0", "--when", when, "--size", "32x32", "-o", "a.png"});
        return folder.readImage("a.png").at(0, 0)[2] + folder.readImage("a.png").at(16, 16)[0];
    };
    EXPECT_LT(2 * brightnessAt("2026-06-21T00:00Z"), brightnessAt("2026-06-21T12:00Z"));
    bspwalk({"render", "demo", "--sun", "1,-0.05,1", "--shading", "sunlight", "--size", "32x32", "-o", "a.pfm"});
    EXPECT_TRUE(folder.read("a.pfm").ends_with(std::string(size_t{4} * 32 * 32, '\0')));
    writeWall("wall.obj", "brick.png");
    EXPECT_TRUE(
        refuses({"render", "wall.obj", "--place", "40,0", "--when", "2026-06-21T12:00Z", "-o", "a.png"}, "--north"));
}

TEST_F(Defaults, HebrewInAPdfRunsFromTheRight) {
    jsonOf({"draw", "demo", "--title", "מטבח", "-o", "a.pdf"});
    EXPECT_TRUE(mentions(folder.run({"pdftotext", "-enc", "UTF-8", "a.pdf", "-"}).output, {"מטבח"}));
}

}  // namespace
}  // namespace bspwalk
