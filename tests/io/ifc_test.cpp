#include <fmt/core.h>

#include <algorithm>

#include "io/ifc/ifc_converter.h"
#include "io/ifc/step_text.h"
#include "io/model_file.h"
#include "support/ifc_text.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// A wall of 4 by 0.2 by 3, whose item is #20.
const std::string kIfcWall =
    "#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,0.2);#20=IFCEXTRUDEDAREASOLID(#21,#2,#6,3.);" + ifcWallOf("#20");
constexpr double kIfcWallArea = 2 * (4 * 3 + 4 * 0.2 + 3 * 0.2);

// A product, #N, of one item.
std::string productOf(int number, std::string_view type, std::string_view name, std::string_view item,
                      std::string_view rest = "$,$") {
    return fmt::format(
        "#{0}={1}('{0:022}',$,'{2}',$,$,#7,#{0}1,{4});#{0}1=IFCPRODUCTDEFINITIONSHAPE($,$,(#{0}2));"
        "#{0}2=IFCSHAPEREPRESENTATION(#3,'Body','SolidModel',(#{0}3));#{0}3={3};\n",
        number, type, name, item, rest);
}

std::string replacedIn(std::string text, std::string_view old, std::string_view by) {
    return text.replace(text.find(old), old.size(), by);
}

class Ifc : public testing::Test {
protected:
    Mesh readText(std::string_view text, const SceneOptions& options = {}) {
        return readMesh(folder.write("--a; $(x).ifc", text), options, progress);
    }
    Mesh read(std::string_view entities, const SceneOptions& options = {}) {
        return readText(ifcFileOf(entities), options);
    }
    std::string warningsOf(std::string_view entities) {
        const Mesh mesh = read(entities);
        EXPECT_NEAR(areaOf(mesh), kIfcWallArea, 1e-9);
        EXPECT_EQ(mesh.warnings.size(), 1U);
        return mesh.warnings.empty() ? "" : mesh.warnings[0];
    }
    void installStandIn(std::string_view script) const {
        std::filesystem::permissions(folder.write("IfcConvert", "#!/bin/sh\n" + std::string(script)),
                                     std::filesystem::perms::owner_all);
    }

    Scratch folder;
    Progress progress;
    const Variable cache{"XDG_CACHE_HOME", folder / "cache"};
    std::optional<Variable> nothingToRun{std::in_place, "PATH", folder.path()};
};

TEST_F(Ifc, AWallComesInMetresWithNothingInstalled) {
    const Mesh mesh = readText(replacedIn(ifcFileOf(kIfcWall), "$,.METRE.", ".MILLI.,.METRE."));
    EXPECT_NEAR(areaOf(mesh), 1e-6 * kIfcWallArea, 1e-15);
    EXPECT_EQ(mesh.up, UpAxis::Z);
    EXPECT_EQ(mesh.objects[mesh.polygons[0].object], "IFCWALL: Wall");
    const std::string inFeet =
        replacedIn(ifcFileOf(kIfcWall + "#30=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),#8);"
                                        "#31=IFCCONVERSIONBASEDUNIT(#11,.LENGTHUNIT.,'FOOT',#30);"),
                   "((#8,", "((#31,");
    EXPECT_NEAR(areaOf(readText(inFeet)), 0.3048 * 0.3048 * kIfcWallArea, 1e-9);
}

TEST_F(Ifc, CommentsSpacesCaseAndBrokenLinesChangeNothing) {
    std::string text = replacedIn(ifcFileOf(kIfcWall), "#20=IFCEXTRUDEDAREASOLID(#21,#2,#6,3.)",
                                  "#20 = IfcExtrudedAreaSolid( #21 /* it's; #9 */,\r\n #2 , #6 , +0.3\r\n0e1 )");
    const Mesh mesh = readText("\xEF\xBB\xBF" + replacedIn(text, "'Wall'", "'a; /* b\r\n''s (,'"));
    EXPECT_NEAR(areaOf(mesh), kIfcWallArea, 1e-9);
    EXPECT_EQ(mesh.facts.elements[1].name, "a; /* b's (,");
}

TEST(IfcText, EveryEscapeAndUnescapedLetters) {
    EXPECT_EQ(ifc::decodeStepString(R"(S\X2\00FC\X0\d \X\E4 \S\| \\ \X4\0001F3E0\X0\ \X2\D83CDFE0\X0\ \PE\\S\P)"),
              "Süd ä ü \\ 🏠 🏠 а");
    EXPECT_EQ(ifc::decodeStepString("T\xFCr"), "Tür");
    EXPECT_EQ(ifc::decodeStepString("Tür \\X\\1B"), "Tür  ");
}

TEST_F(Ifc, AnOpeningGoesThroughAWallAndThroughThePartsOfOne) {
    const std::string opening = "#30=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,0.2);" +
                                productOf(40, "IFCOPENINGELEMENT", "", "IFCEXTRUDEDAREASOLID(#30,#2,#6,2.)");
    const double wanted = kIfcWallArea - 2 * 2 + 2 * 2 * 0.2;
    EXPECT_NEAR(areaOf(read(kIfcWall + opening + "#31=IFCRELVOIDSELEMENT('a',$,$,$,#90,#40);")), wanted, 1e-9);
    EXPECT_NEAR(areaOf(read(kIfcWall + opening +
                            "#32=IFCWALL('b',$,$,$,$,#7,$,$,$);#31=IFCRELVOIDSELEMENT('a',$,$,$,#32,#40);"
                            "#33=IFCRELAGGREGATES('c',$,$,$,#32,(#90));")),
                wanted, 1e-9);
}

TEST_F(Ifc, AirIsLeftOutUnlessRoomsAreAllThereIs) {
    const std::string room = productOf(40, "IFCSPACE", "1.01", "IFCBLOCK(#2,4.,5.,3.)", "'Hall',$,$,$");
    const Mesh mesh = read(kIfcWall + room + productOf(50, "IFCSPATIALZONE", "", "IFCBLOCK(#2,1.,1.,1.)") +
                           productOf(60, "IFCVIRTUALELEMENT", "", "IFCBLOCK(#2,1.,1.,1.)"));
    EXPECT_NEAR(areaOf(mesh), kIfcWallArea, 1e-9);
    ASSERT_EQ(mesh.facts.rooms.size(), 1U);
    EXPECT_EQ(mesh.facts.rooms[0].name, "Hall");
    EXPECT_NEAR(mesh.facts.rooms[0].area, 20, 1e-9);
    EXPECT_NEAR(areaOf(read(room)), 94, 1e-9);
}

TEST_F(Ifc, AnItemsStyleWinsOverItsTypesMaterial) {
    const std::string looks = kIfcWall +
                              "#30=IFCCOLOURRGB($,1.,0.,0.);#31=IFCSURFACESTYLERENDERING(#30,0.25,"
                              "IFCNORMALISEDRATIOMEASURE(0.),$,$,$,$,$,.FLAT.);"
                              "#32=IFCSURFACESTYLE('red',.BOTH.,(#31));#33=IFCSTYLEDITEM($,(#32),$);#34="
                              "IFCSTYLEDREPRESENTATION(#3,$,$,(#33));"
                              "#35=IFCMATERIAL('Brick',$,$);#36=IFCMATERIALDEFINITIONREPRESENTATION($,$,(#34),#35);#37="
                              "IFCMATERIALLAYER(#35,0.2,$);"
                              "#38=IFCMATERIALLAYERSET((#37),$);#39=IFCWALLTYPE('t',$,$,$,$,$,$,$,$,.PARAPET.);#40="
                              "IFCRELDEFINESBYTYPE('a',$,$,$,(#90),#39);"
                              "#41=IFCRELASSOCIATESMATERIAL('b',$,$,$,(#39),#38);";
    Mesh mesh = read(looks);
    EXPECT_EQ(mesh.materials[mesh.polygons[0].material].colour, glm::vec3(1, 0, 0));
    EXPECT_EQ(mesh.materials[mesh.polygons[0].material].opacity, 0.75);
    EXPECT_EQ(mesh.facts.elements[1].materials, std::vector<std::string>{"Brick"});
    EXPECT_EQ(mesh.facts.elements[1].predefinedType, "PARAPET");
    mesh = read(looks +
                "#50=IFCCOLOURRGB($,0.,0.,1.);#51=IFCSURFACESTYLESHADING(#50);#52=IFCSURFACESTYLE($,.BOTH.,(#51));"
                "#53=IFCPRESENTATIONSTYLEASSIGNMENT((#52));#54=IFCSTYLEDITEM(#20,(#53),$);");
    EXPECT_EQ(mesh.materials[mesh.polygons[0].material].colour, glm::vec3(0, 0, 1));
}

TEST_F(Ifc, AFaceSetHasItsColourMapOrItsTexture) {
    const std::string sheet =
        "#21=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(4.,0.,0.),(4.,0.,2.),(0.,0.,2.)));"
        "#20=IFCTRIANGULATEDFACESET(#21,$,.F.,((1,2,3),(1,3,4)),$);" +
        ifcWallOf("#20");
    Mesh mesh =
        read(sheet + "#30=IFCCOLOURRGBLIST(((1.,0.,0.),(0.,1.,0.)));#31=IFCINDEXEDCOLOURMAP(#20,0.5,#30,(2,1));");
    EXPECT_EQ(mesh.materials[mesh.polygons[0].material].colour, glm::vec3(0, 1, 0));
    EXPECT_EQ(mesh.materials[mesh.polygons[1].material].opacity, 0.5);

    mesh = read(sheet + R"(#30=IFCPIXELTEXTURE(.T.,.F.,'DIFFUSE',$,$,1,2,3,("0FF0000","00000FF"));)"
                        "#31=IFCTEXTUREVERTEXLIST(((0.,0.),(2.,0.),(2.,1.),(0.,1.)));#32=IFCINDEXEDTRIANGLETEXTUREMAP(("
                        "#30),#20,#31,((1,2,3),(1,3,4)));");
    ASSERT_EQ(mesh.textures.size(), 1U);
    EXPECT_EQ(mesh.textures[0].pixels, (std::vector<uint8_t>{0, 0, 255, 255, 255, 0, 0, 255}));
    EXPECT_EQ(mesh.materials[mesh.polygons[0].material].wraps, (std::array{Wrap::Repeat, Wrap::Clamp}));
    for (const Mesh::Corner& corner : mesh.corners) {
        EXPECT_EQ(mesh.uvs[corner.uv],
                  glm::vec2(mesh.positions[corner.position].x / 2, mesh.positions[corner.position].z / 2));
    }
}

TEST_F(Ifc, ItKeepsStoreysPropertiesOperationNorthAndPlace) {
    const std::string text =
        ifcFileOf(productOf(40, "IFCDOOR", "Front", "IFCBLOCK(#2,900.,40.,2000.)", "$,$,$,$,$,$") + R"(
        #50=IFCCARTESIANPOINT((0.,0.,3000.));#51=IFCAXIS2PLACEMENT3D(#50,$,$);#52=IFCLOCALPLACEMENT(#7,#51);
        #53=IFCBUILDINGSTOREY('s',$,'Upper',$,$,#52,$,$,.ELEMENT.,99.);#54=IFCBUILDINGSTOREY('t',$,'Lower',$,$,#7,$,$,.ELEMENT.,0.);
        #55=IFCCURTAINWALL('u',$,$,$,$,$,$,$,$);#56=IFCRELAGGREGATES('v',$,$,$,#55,(#40));
        #57=IFCRELCONTAINEDINSPATIALSTRUCTURE('w',$,$,$,(#55),#53);
        #60=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);#61=IFCPROPERTYSET('x',$,'Common',$,(#60));
        #62=IFCDOORTYPE('y',$,$,$,$,(#61),$,$,$,.GATE.,.SINGLE_SWING_LEFT.,$,$);#63=IFCRELDEFINESBYTYPE('z',$,$,$,(#40),#62);
        #64=IFCQUANTITYLENGTH('Width',$,$,900.,$);#65=IFCELEMENTQUANTITY('q',$,'Sizes',$,$,(#64));
        #66=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#40),#65);
        #70=IFCSITE('p',$,$,$,$,#7,$,$,.ELEMENT.,(51,30,0),(0,-7,-30,0),$,$,$);#71=IFCDIRECTION((-1.,1.));)");
    const Facts facts =
        readText(replacedIn(replacedIn(text, "$,.METRE.", ".MILLI.,.METRE."), "1.E-05,#2,$", "1.E-05,#2,#71")).facts;
    const Element& door = facts.elements.at(1);
    EXPECT_EQ(door.id + door.type + door.predefinedType + door.operation,
              "0000000000000000000040IfcDoorGATESINGLE_SWING_LEFT");
    EXPECT_EQ(door.storey, 1);
    EXPECT_EQ(facts.storeys.at(1).name, "Upper");
    EXPECT_NEAR(facts.storeys.at(1).elevation, 3, 1e-12);
    ASSERT_EQ(door.propertySets.size(), 2U);
    EXPECT_TRUE(std::get<bool>(facts.propertySets[door.propertySets[0]].properties.at(0).value));
    EXPECT_NEAR(std::get<double>(facts.propertySets[door.propertySets[1]].properties.at(0).value), 0.9, 1e-12);
    EXPECT_NEAR(facts.north.value_or(0), 315, 1e-9);
    EXPECT_EQ(facts.place, Vec2(51.5, -0.125));
}

TEST_F(Ifc, ABrokenElementIsNamedWithItsEntityAndTheRestOpens) {
    const auto slab = [](std::string_view item) { return kIfcWall + productOf(40, "IFCSLAB", "Loft", item); };
    EXPECT_TRUE(
        mentions(warningsOf(slab("IFCEXTRUDEDAREASOLID(#21,#2,#6,0.)")), {"1 element", "Loft", "#403", "by nothing"}));
    EXPECT_TRUE(mentions(warningsOf(slab("IFCEXTRUDEDAREASOLID(#777,#2,#6,1.)")), {"Loft", "#403 refers to #777"}));
    EXPECT_TRUE(mentions(warningsOf(slab("IFCBOOLEANRESULT(.UNION.,#403,#20)")), {"Loft", "#403", "circle"}));
    EXPECT_TRUE(mentions(warningsOf(slab("IFCBOOLEANRESULT(.UNION.,#20,#403)")), {"Loft", "#403", "circle"}));
    EXPECT_TRUE(mentions(warningsOf(slab("IFCMAPPEDITEM(#30,$);#30=IFCREPRESENTATIONMAP(#2,#402)")),
                         {"Loft", "#402", "circle"}));
    EXPECT_TRUE(mentions(failureOf([&] { readText(replacedIn(ifcFileOf(kIfcWall), "PLACEMENT($,", "PLACEMENT(#7,")); }),
                         {".ifc", "#7", "circle"}));
}

TEST_F(Ifc, WhatMultipliesPastTheLimitsIsRefusedBeforeItIsMade) {
    for (const char* seed : {"IFCBLOCK(#2,1.,1.,1.)", "IFCPOLYLINE((#1,#1))"}) {
        std::string entities = fmt::format("#1000={};", seed);
        for (int level = 1000; level < 1150; level += 3) {
            entities += fmt::format(
                "#{1}=IFCSHAPEREPRESENTATION(#3,'Body',$,(#{0},#{0}));#{2}=IFCREPRESENTATIONMAP(#2,#{1});#{3}="
                "IFCMAPPEDITEM(#{2},$);",
                level, level + 1, level + 2, level + 3);
        }
        EXPECT_TRUE(
            mentions(failureOf([&] { read(entities + ifcWallOf("#1150")); }), {"#90", "mapped items", "8,000,000"}));
    }
}

TEST_F(Ifc, AFileThatIsNotWholeIsRefused) {
    const std::string text = ifcFileOf(kIfcWall);
    EXPECT_TRUE(
        mentions(failureOf([&] { readText(text.substr(0, text.find("#89=") + 9)); }), {".ifc", "cut short after #88"}));
    EXPECT_TRUE(mentions(failureOf([&] { readText("v 0 0 0\n"); }), {".ifc", "not an IFC"}));
    EXPECT_TRUE(mentions(failureOf([&] { readText("PK and nothing more"); }), {".ifc", "damaged"}));
}

const std::string kIfcSpines = productOf(40, "IFCBEAM", "Odd", "IFCSECTIONEDSPINE($,$,$)") +
                               productOf(50, "IFCBEAM", "Odder", "IFCSECTIONEDSPINE($,$,$)");

TEST_F(Ifc, UnknownEntitiesAreOneWarningWithACount) {
    EXPECT_TRUE(mentions(warningsOf(kIfcWall + kIfcSpines),
                         {"2 elements", "Odd", "Odder", "#403 (IFCSECTIONEDSPINE)", "IfcConvert"}));
    EXPECT_TRUE(
        mentions(failureOf([&] { read(kIfcWall, {.usesIfcConverter = true}); }), {".ifc", "IfcConvert", "Install"}));
}

TEST_F(Ifc, OnlyThoseGoToTheConverterAndWhatItLosesIsToldEvenFromTheCache) {
    installStandIn(R"(read -r wanted <filter; echo "$wanted" >"$0.asked"
        printf 'g 0000000000000000000040\nv 0 0 0\nv 2 0 0\nv 0 2 0\nf 1 2 3\n' >model.obj; : >model.mtl
        echo '[Error] [2026-01-01 00:00:00] {0000000000000000000050} The cause:' >&2; echo '[Error] A consequence' >&2)");
    for (int round = 0; round < 2; ++round) {
        const Mesh mesh = read(kIfcWall + kIfcSpines);
        EXPECT_NEAR(areaOf(mesh), kIfcWallArea + 2, 1e-9);
        EXPECT_EQ(mesh.facts.elements.at(1).name, "Odd");
        ASSERT_EQ(mesh.warnings.size(), 1U);
        EXPECT_TRUE(mentions(mesh.warnings[0], {"1 element", "Odder", "The cause"}));
        EXPECT_TRUE(folder.read("IfcConvert.asked").ends_with("0 0000000000000000000040 0000000000000000000050\n"));
        installStandIn("exit 1");
    }
}

TEST_F(Ifc, AConverterThatFailsLosesOnlyItsOwnElements) {
    installStandIn("echo '[Error] First'; echo '[Error] Second'; exit 1");
    EXPECT_TRUE(mentions(warningsOf(kIfcWall + kIfcSpines), {"2 elements", "First"}));
}

TEST_F(Ifc, TheRealConverterAgreesAndKeepsTheFacts) {
    nothingToRun.reset();
    if (!findProgram("IfcConvert")) GTEST_SKIP() << "IfcConvert is not on PATH";
    const Mesh mesh =
        read(kIfcWall + productOf(40, "IFCSPACE", "", "IFCBLOCK(#2,1.,1.,1.)"), {.usesIfcConverter = true});
    EXPECT_NEAR(areaOf(mesh), kIfcWallArea, 1e-6);
    EXPECT_EQ(mesh.facts.elements.at(1).type, "IfcWall");
    EXPECT_EQ(mesh.warnings, std::vector<std::string>());

    // We do not read this sweep, which is for roads and railways.
    const std::string sweep =
        "#30=IFCCARTESIANPOINT((2.,0.,0.));#31=IFCPOLYLINE((#1,#30));#32=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);" +
        productOf(40, "IFCBEAM", "", "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID(#32,$,#31,$,$,#6)");
    EXPECT_NEAR(areaOf(readText(replacedIn(ifcFileOf(kIfcWall + sweep), "'IFC4'", "'IFC4X3_ADD2'"))), kIfcWallArea + 10,
                1e-6);
}

TEST_F(Ifc, AColumnOnAGridStandsAtItsCrossingAlongTheFirstAxis) {
    const std::string grid = R"(#20=IFCBLOCK(#2,2.,1.,1.);#30=IFCCARTESIANPOINT((5.,0.));#31=IFCCARTESIANPOINT((5.,9.));
        #32=IFCCARTESIANPOINT((0.,3.));#33=IFCCARTESIANPOINT((9.,3.));#34=IFCPOLYLINE((#30,#31));#35=IFCPOLYLINE((#32,#33));
        #36=IFCGRIDAXIS('A',#34,.T.);#37=IFCGRIDAXIS('1',#35,.T.);#38=IFCVIRTUALGRIDINTERSECTION((#36,#37),(1.,0.));
        #39=IFCGRIDPLACEMENT(#38,$);#40=IFCGRID('g',$,$,$,$,#7,$,(#36),(#37),$,$);)";
    const Box box = boxAround(read(grid + replacedIn(ifcWallOf("#20"), "#7,#89", "#39,#89")).positions);
    EXPECT_LT(glm::distance(box.low, {3, 3, 0}) + glm::distance(box.high, {4, 5, 1}), 1e-9);
}

TEST_F(Ifc, ASlabLosesEveryOneOfThousandsOfOpenings) {
    constexpr int kSide = 78;
    std::string text =
        "#20=IFCBLOCK(#2,80.,80.,0.2);#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.5,0.5);" + ifcWallOf("#20");
    for (int i = 0; i < kSide * kSide; ++i) {
        const int number = 100'000 + i;
        text +=
            productOf(number, "IFCOPENINGELEMENT", "", fmt::format("IFCEXTRUDEDAREASOLID(#21,#{}4,#6,1.)", number)) +
            fmt::format(
                "#{0}4=IFCAXIS2PLACEMENT3D(#{0}5,$,$);#{0}5=IFCCARTESIANPOINT(({1}.,{2}.,-0.5));#{0}6="
                "IFCRELVOIDSELEMENT('',$,$,$,#90,#{0});",
                number, 1 + i % kSide, 1 + i / kSide);
    }
    const Mesh mesh = read(text);
    EXPECT_EQ(mesh.warnings, std::vector<std::string>());
    EXPECT_NEAR(areaOf(mesh), 2 * 80 * 80 + 4 * 80 * 0.2 + kSide * kSide * (4 * 0.5 * 0.2 - 2 * 0.25), 1e-5);
}

}  // namespace
}  // namespace bspwalk
