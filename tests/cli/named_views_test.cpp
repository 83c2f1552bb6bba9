#include "cli/command_line.h"
#include "io/json/user_files.h"
#include "support/house.h"
#include "system/text.h"

namespace bspwalk {
namespace {

class NamedViews : public CommandLine {
protected:
    NamedViews() { folder.write("house.ifc", ifcOfAHouse()); }

    Image picture(std::vector<std::string> flags) const {
        flags.insert(flags.begin(), {"--shading", "flat"});
        return styledPicture(flags);
    }

    Image styledPicture(std::vector<std::string> flags) const {
        flags.insert(flags.begin(), {"render", "house.ifc", "--size", "160x120", "-o", "view.png"});
        const Outcome outcome = bspwalk(flags);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return folder.readImage("view.png");
    }

    void keep(const ModelNotes& value, const std::string& name = "house.ifc") const {
        const Path model = std::filesystem::canonical(folder / name);
        Stored<ModelNotes> notes = loadNotes({model});
        notes.value = value;
        save(notes, {model});
    }
};

TEST_F(NamedViews, AViewpointGivesItsCameraAndHidingFlagsWinAndTheLastViewIsIgnored) {
    const Image plain = picture({});
    const Image ground = picture({"--storey", "Ground", "--eye", "15,-9,9", "--target", "4,2,1"});
    EXPECT_GT(shareDiffering(ground, picture({"--eye", "15,-9,9", "--target", "4,2,1"}), 8), 0.01);
    const Viewpoint low{
        "low", {Vec3(15, -9, 9), Vec3(4, 2, 1), 60, false, {}, KeptHiding{.hidden = {{"id139"}, {"id149"}, {"gone"}}}}};
    keep({.viewpoints = {low}, .lastView = LastView{low}});
    EXPECT_EQ(picture({"--viewpoint", "low"}).pixels, ground.pixels);
    EXPECT_EQ(picture({}).pixels, plain.pixels);
    EXPECT_EQ(picture({"--viewpoint", "low", "--eye", "-9,-9,9"}).pixels,
              picture({"--storey", "0", "--eye", "-9,-9,9", "--target", "4,2,1"}).pixels);
}

TEST_F(NamedViews, AViewpointBringsItsStyleWhichEvenAFlagsDefaultOverrules) {
    const View plain{Vec3(15, -9, 9), Vec3(4, 2, 1)};
    View flat = plain;
    flat.style.shading = Shading::Flat;
    keep({.viewpoints = {{"plain", plain}, {"flat", flat}}});
    const Image lit = styledPicture({"--viewpoint", "plain"});
    const Image unlit = styledPicture({"--viewpoint", "flat"});
    EXPECT_NE(unlit.pixels, lit.pixels);
    EXPECT_EQ(unlit.pixels, styledPicture({"--viewpoint", "plain", "--shading", "flat"}).pixels);
    EXPECT_EQ(lit.pixels, styledPicture({"--viewpoint", "flat", "--shading", "lit"}).pixels);
}

TEST_F(NamedViews, FlagsHideObjectsAsAViewpointDoes) {
    EXPECT_EQ(picture({"--hide", "id139", "--hide", "id149", "--eye", "15,-9,9", "--target", "4,2,1"}).pixels,
              picture({"--storey", "Ground", "--eye", "15,-9,9", "--target", "4,2,1"}).pixels);
    EXPECT_TRUE(mentions(bspwalk({"render", "house.ifc", "--hide", "gone", "-o", "a.png"}).errors,
                         {"does not have 1 of the 1", "'gone'"}));
}

TEST_F(NamedViews, ASliceTakesTheKeptUnit) {
    jsonOf({"export", "demo", "-o", "demo.obj"});
    const auto slice = [&](std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"slice", "demo.obj", "--height", "1", "--movers", "3", "-o", "plan.json"});
        jsonOf(flags);
        return folder.read("plan.json");
    };
    const std::string inMetres = slice({});
    const std::string inFeet = slice({"--units", "ft"});
    ASSERT_NE(inFeet, inMetres);
    keep({.metresToAUnit = kMetresToAFoot}, "demo.obj");
    EXPECT_EQ(slice({}), inFeet);
}

TEST_F(NamedViews, ADrawingHasTheKeptDimensionsAndAViewpointsStorey) {
    keep(
        {.viewpoints = {{"up",
                         {Vec3(15, -9, 9), Vec3(4, 2, 1), 60, false, {}, KeptHiding{.storey = std::pair("Attic", 1)}}}},
         .dimensions = {{{0, 4.7, 1.2}, {8, 4.7, 1.2}}}});
    jsonOf({"draw", "house.ifc", "--storey", "Ground", "-o", "plan.svg"});
    EXPECT_TRUE(mentions(folder.read("plan.svg"), {"8.000 m"}));
    EXPECT_EQ(jsonOf({"draw", "house.ifc", "--viewpoint", "up", "-o", "plan.svg"})["view"], "Plan: Attic");
    jsonOf({"draw", "house.ifc", "--storey", "Ground", "-o", "alone.svg"});
    jsonOf({"draw", "house.ifc", "--viewpoint", "up", "--storey", "Ground", "-o", "both.svg"});
    EXPECT_EQ(folder.read("both.svg"), folder.read("alone.svg"));
}

TEST_F(NamedViews, TheKeptPlaceAndNorthServeWithNoViewpoint) {
    const auto drawing = [&](std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"draw", "house.ifc", "--elevation", "north", "-o", "a.svg"});
        jsonOf(flags);
        return folder.read("a.svg");
    };
    const std::string when = "2026-06-21T15:00+02:00";
    const std::string turned = drawing({"--north", "90"});
    const Image sunlit = picture({"--shading", "lit", "--when", when, "--place", "48,11", "--north", "90"});
    EXPECT_NE(drawing({}), turned);
    keep({.place = Vec2(48, 11), .north = 90});
    EXPECT_EQ(drawing({}), turned);
    EXPECT_EQ(picture({"--shading", "lit", "--when", when}).pixels, sunlit.pixels);
}

TEST_F(NamedViews, StoreysAreSoughtAlongTheKeptVertical) {
    const Image asRead = picture({"--storey", "0"});
    const Image onItsSide = picture({"--storey", "0", "--up", "y"});
    EXPECT_GT(shareDiffering(asRead, onItsSide, 8), 0.01);
    keep({.up = UpAxis::Y});
    EXPECT_EQ(picture({"--storey", "0"}).pixels, onItsSide.pixels);
}

TEST_F(NamedViews, TheStoreysThatAreListedAreFoundWithTheKeptUnitsAndVertical) {
    const auto storeys = [&] { return jsonOf({"info", "demo", "--elements"})["storeys"].size(); };
    EXPECT_EQ(storeys(), 3U);
    Stored<ModelNotes> notes = loadNotes({"demo"});
    notes.value.metresToAUnit = 0.01;
    save(notes, {"demo"});
    EXPECT_EQ(storeys(), 1U);
    notes.value = {.up = UpAxis::Z};
    save(notes, {"demo"});
    EXPECT_GT(storeys(), 3U);
}

TEST_F(NamedViews, TablesLineUpByLettersAndNotBytes) {
    const std::u32string table = codePointsOf(bspwalk({"info", "house.ifc", "--elements"}).output);
    const auto gapBetween = [&](const char32_t* room, const char32_t* storey) {
        return table.find(storey, table.rfind(room)) - table.rfind(room);
    };
    EXPECT_EQ(gapBetween(U"Küche", U"Ground"), gapBetween(U"Loft", U"Attic"));
}

TEST_F(NamedViews, ARoomIsStoodInAndAnUnknownNameIsRefusedWithThoseThatThereAre) {
    EXPECT_GT(shareDiffering(picture({"--room", "Küche"}), picture({"--room", "id159"}), 8), 0.1);
    for (const auto& [flag, known] :
         {std::pair("--room", "Loft"), std::pair("--storey", "Attic"), std::pair("--viewpoint", "Views")}) {
        const Outcome outcome = bspwalk({"render", "house.ifc", flag, "nowhere", "-o", "view.png"});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_TRUE(mentions(outcome.errors, {"house.ifc", "nowhere", known}));
    }
}

}  // namespace
}  // namespace bspwalk
