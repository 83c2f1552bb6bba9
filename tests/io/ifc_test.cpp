#include <zip.h>

#include <algorithm>

#include "io/ifc/ifc_reader.h"
#include "io/model_file.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// A wall of 4,000 by 200 by 3,000 millimetres, and a space of the same shape.
constexpr std::string_view kWall = R"(ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('wall.ifc','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#5=IFCUNITASSIGNMENT((#4));
#6=IFCPROJECT('0000000000000000000001',$,'Test',$,$,$,$,(#3),#5);
#7=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4000.,200.);
#8=IFCDIRECTION((0.,0.,1.));
#9=IFCEXTRUDEDAREASOLID(#7,#2,#8,3000.);
#10=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#9));
#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#10));
#12=IFCLOCALPLACEMENT($,#2);
#13=IFCWALL('0000000000000000000002',$,'S\X2\00FC\X0\dwand',$,$,#12,#11,$,$);
#14=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#9));
#15=IFCPRODUCTDEFINITIONSHAPE($,$,(#14));
#16=IFCSPACE('0000000000000000000003',$,'Hall',$,$,#12,#15,$,$,$,$);
ENDSEC;
END-ISO-10303-21;
)";

class Ifc : public testing::Test {
protected:
    Mesh read(const Path& name) { return readMesh(folder / name, {.usesIfcConverter = true}, progress); }

    Scratch folder;
    Progress progress;
    const Variable cache{"XDG_CACHE_HOME", folder / "cache"};
};

TEST_F(Ifc, AWallComesInMetresWithItsNameAndThenFromTheCache) {
    if (!findProgram("IfcConvert")) GTEST_SKIP() << "IfcConvert is not on PATH";
    folder.write("--my wall; $(x).ifc", kWall);
    const Mesh mesh = read("--my wall; $(x).ifc");
    EXPECT_NEAR(areaOf(mesh), 2 * (4 * 3 + 4 * 0.2 + 3 * 0.2), 1e-6);
    EXPECT_NEAR(std::ranges::max(mesh.positions, {}, [](const Vec3& p) { return p.z; }).z, 3, 1e-9);
    EXPECT_EQ(mesh.up, UpAxis::Z);
    EXPECT_EQ(mesh.objects[mesh.polygons[0].object], "IFCWALL: Südwand");

    zip_t* archive = zip_open((folder / "wall.ifczip").c_str(), ZIP_CREATE, nullptr);
    zip_file_add(archive, "inner/wall.ifc", zip_source_buffer(archive, kWall.data(), kWall.size(), 0), 0);
    ASSERT_EQ(zip_close(archive), 0);
    const Variable nothingToRun("PATH", folder.path());
    EXPECT_EQ(areaOf(read("wall.ifczip")), areaOf(mesh));
}

TEST_F(Ifc, WithoutTheConverterItSaysHowToInstallIt) {
    const Variable nothingToRun("PATH", folder.path());
    folder.write("a.ifc", kWall);
    EXPECT_TRUE(mentions(failureOf([&] { read("a.ifc"); }), {"a.ifc", "IfcConvert", "Install"}));
}

TEST_F(Ifc, ABrokenFileIsRefusedBeforeAnythingRuns) {
    std::filesystem::permissions(folder.write("IfcConvert", "#!/bin/sh\n: > \"$0.ran\"\nexit 1\n"),
                                 std::filesystem::perms::owner_all);
    const Variable onlyTheStandIn("PATH", folder.path());
    folder.write("short.ifc", kWall.substr(0, 400));
    folder.write("other.ifc", "v 0 0 0\n");
    folder.write("bad.ifczip", "PK and nothing more");
    EXPECT_TRUE(mentions(failureOf([&] { read("short.ifc"); }), {"short.ifc", "cut short"}));
    EXPECT_TRUE(mentions(failureOf([&] { read("other.ifc"); }), {"other.ifc", "not an IFC"}));
    EXPECT_TRUE(mentions(failureOf([&] { read("bad.ifczip"); }), {"bad.ifczip", "damaged"}));
    EXPECT_FALSE(std::filesystem::exists(folder / "IfcConvert.ran"));
    folder.write("sound.ifc", kWall);
    EXPECT_THROW(read("sound.ifc"), Failure);
    EXPECT_TRUE(std::filesystem::exists(folder / "IfcConvert.ran"));
}

}  // namespace
}  // namespace bspwalk
