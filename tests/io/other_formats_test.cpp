#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <csignal>
#include <cstring>

#include "io/model_file.h"
#include "io/serialised_mesh.h"
#include "support/ifc_text.h"
#include "support/scenes.h"
#include "support/scratch.h"
#include "system/child_process.h"

namespace bspwalk {
namespace {

constexpr std::string_view kPaintedWall =
    "mtllib a.mtl\nv 0 0 0\nv 4 0 0\nv 4 3 0\nv 0 3 0\nvt 0 0\nusemtl brick\nf 1/1 2/1 3/1 4/1\n";
constexpr std::string_view kBrickLibrary = "newmtl brick\nKd 1 0 0\nmap_Kd maps/a.png\n";

class OtherFormats : public testing::Test {
protected:
    Mesh read(const Path& name) { return readMesh(folder / name, {}, progress); }
    std::string refusalOf(const Path& name) {
        return failureOf([&] { read(name); });
    }

    std::string zipOf(const std::vector<std::pair<std::string, std::string_view>>& files) const {
        zip_t* archive = zip_open((folder / "made.zip").c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, bytes] : files) {
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
        }
        EXPECT_EQ(zip_close(archive), 0);
        return folder.read("made.zip");
    }

    const std::string png = pngOf({1, 1, {9, 9, 9, 255}});
    Scratch folder;
    Progress progress;
};

TEST_F(OtherFormats, WhatAssimpWritesOpensWithItsTexture) {
    folder.write("a.mtl", kBrickLibrary);
    folder.write("maps/a.png", png);
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFile(folder.write("a.obj", kPaintedWall), 0);
    ASSERT_NE(scene, nullptr);
    for (const auto& [format, name] : {std::pair("fbx", "b.fbx"),
                                       {"fbxa", "a.FBX"},
                                       {"collada", "a.dae"},
                                       {"3ds", "a.3ds"},
                                       {"stl", "a.stl"},
                                       {"stlb", "b.stl"}}) {
        ASSERT_EQ(Assimp::Exporter().Export(scene, format, folder / name), aiReturn_SUCCESS) << format;
        const Mesh mesh = read(name);
        EXPECT_NEAR(areaOf(mesh), 12, 1e-6) << format;
        EXPECT_EQ(boxAround(mesh.positions).high, Vec3(4, 3, 0)) << format;
        if (extensionOf(name) != ".stl") {
            EXPECT_EQ(mesh.textures.size(), 1U) << format;
        }
    }
}

// These are written here, since Assimp 6 gives a textured PLY a header that does not match its body.
TEST_F(OtherFormats, APlyOpensWithItsTextureAsTextOrBinary) {
    folder.write("maps/a.png", png);
    const auto header = [](const std::string& format) {
        return "ply\nformat " + format +
               " 1.0\ncomment TextureFile maps/a.png\nelement vertex 4\nproperty float x\nproperty float y\n"
               "property float z\nproperty float s\nproperty float t\nelement face 1\n"
               "property list int int vertex_index\nend_header\n";
    };
    const std::array<float, 20> vertices{0, 0, 0, 0, 0, 4, 0, 0, 1, 0, 4, 3, 0, 1, 1, 0, 3, 0, 0, 1};
    const std::array<int32_t, 5> face{4, 0, 1, 2, 3};
    folder.write("a.ply", header("ascii") + "0 0 0 0 0\n4 0 0 1 0\n4 3 0 1 1\n0 3 0 0 1\n4 0 1 2 3\n");
    folder.write("b.ply", header("binary_little_endian")
                              .append(reinterpret_cast<const char*>(vertices.data()), sizeof(vertices))
                              .append(reinterpret_cast<const char*>(face.data()), sizeof(face)));
    folder.write("marked.ply", "\xEF\xBB\xBF" + folder.read("a.ply"));
    for (const char* name : {"a.ply", "b.ply", "marked.ply"}) {
        const Mesh mesh = read(name);
        EXPECT_NEAR(areaOf(mesh), 12, 1e-6) << name;
        EXPECT_EQ(boxAround(mesh.positions).high, Vec3(4, 3, 0)) << name;
        EXPECT_EQ(mesh.textures.size(), 1U) << name;
    }
}

TEST_F(OtherFormats, TheLimitOnACoordinateIsOnEachAxis) {
    const auto stlReaching = [](const std::string& far) {
        return "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1e11 0 0\nvertex " + far +
               " 0\nendloop\nendfacet\nendsolid a\n";
    };
    folder.write("near.stl", stlReaching("9e11 9e11"));
    EXPECT_EQ(read("near.stl").polygons.size(), 1U);
    folder.write("far.stl", stlReaching("0 2e12"));
    EXPECT_TRUE(mentions(failureOf([&] { read("far.stl"); }), {"far.stl", "1e+12"}));
}

TEST_F(OtherFormats, ADxfKeepsItsOwnCoordinatesAndItsLinesAreWarnedOf) {
    const std::string line = "0\nLINE\n8\n0\n10\n0\n20\n0\n30\n0\n11\n1\n21\n1\n31\n1\n";
    const std::string face =
        "0\n3DFACE\n8\nWalls\n10\n0\n20\n0\n30\n0\n11\n4\n21\n0\n31\n0\n12\n4\n22\n0\n32\n3\n13\n0\n23\n0\n33\n3\n";
    folder.write("a.dxf", "0\nSECTION\n2\nENTITIES\n" + face + line + "0\nENDSEC\n0\nEOF\n");
    const Mesh mesh = read("a.dxf");
    EXPECT_NEAR(areaOf(mesh), 12, 1e-6);
    EXPECT_EQ(mesh.up, UpAxis::Z);
    EXPECT_EQ(mesh.positions[2], Vec3(4, 0, 3));
    EXPECT_TRUE(mentions(mesh.warnings.at(0), {"a.dxf", "lines"}));
    folder.write("plan.dxf", "0\nSECTION\n2\nENTITIES\n" + line + "0\nENDSEC\n0\nEOF\n");
    EXPECT_TRUE(mentions(refusalOf("plan.dxf"), {"plan.dxf", "no faces"}));
    folder.write("bad.fbx", "Kaydara FBX Binary  and then nothing of the kind");
    EXPECT_TRUE(mentions(refusalOf("bad.fbx"), {"bad.fbx", "Assimp"}));
}

TEST_F(OtherFormats, WorkApartThatCrashesHangsOrFailsIsAMessage) {
    const auto outcomeOf = [&](double seconds, const std::function<std::string()>& work) {
        return failureOf([&] { throw Failure(runInChildProcess("It", work, {seconds, size_t{1} << 28U}, progress)); });
    };
    EXPECT_EQ(outcomeOf(600, [] { return "an answer"; }), "an answer");
    EXPECT_EQ(outcomeOf(600, []() -> std::string { throw Failure("a cause"); }), "a cause");
    EXPECT_TRUE(mentions(outcomeOf(600, [] { return std::to_string(std::raise(SIGKILL)); }), {"It crashed"}));
    EXPECT_TRUE(mentions(outcomeOf(0.1, [] { return std::to_string(pause()); }), {"It took more than"}));
    EXPECT_EQ(outcomeOf(600,
                        [] {
                            return mmap(nullptr, size_t{1} << 29U, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) ==
                                           MAP_FAILED
                                       ? "held"
                                       : "free";
                        }),
              "held");
}

TEST_F(OtherFormats, APackedModelComesBackWholeAndADamagedOneIsRefused) {
    Mesh mesh =
        readMesh(folder.write("a.ifc", ifcFileOf("#20=IFCBLOCK(#2,1.,2.,3.);" + ifcWallOf("#20"))), {}, progress);
    mesh.facts.propertySets = {{"Set", {{"none"}, {"flag", true}, {"number", 2.5}, {"text", std::string("a")}}}};
    mesh.facts.place = Vec2(1, 2);
    mesh.textures = {{1, 1, {1, 2, 3, 4}}};
    const std::string packed = serialiseMesh(mesh);
    const Mesh again = deserialiseMesh(packed);
    EXPECT_EQ(serialiseMesh(again), packed);
    EXPECT_EQ(areaOf(again), 22);
    EXPECT_EQ(again.facts.elements.at(1).type, "IfcWall");
    EXPECT_EQ(std::get<double>(again.facts.propertySets.at(0).properties.at(2).value), 2.5);
    for (size_t length = 0; length < packed.size(); length += 7) {
        EXPECT_THROW(deserialiseMesh(packed.substr(0, length)), Failure);
    }
    mesh.corners[0].position = 9999;
    EXPECT_THROW(deserialiseMesh(serialiseMesh(mesh)), Failure);
}

TEST_F(OtherFormats, AZipOpensWithItsSideFilesEvenFromAnInnerZip) {
    const std::string inner = zipOf({{"a.obj", kPaintedWall}, {"a.mtl", kBrickLibrary}, {"__MACOSX/._a.obj", "junk"}});
    folder.write("outer.zip", zipOf({{"house/source.zip", inner}, {"house\\maps\\a.png", png}}));
    const Mesh mesh = read("outer.zip");
    EXPECT_NEAR(areaOf(mesh), 12, 1e-9);
    EXPECT_EQ(mesh.textures.size(), 1U);
    EXPECT_EQ(mesh.warnings, std::vector<std::string>());
    folder.write("inner.zip", inner);
    EXPECT_TRUE(mentions(read("inner.zip").warnings.at(0), {(folder / "inner.zip/a.mtl").string(), "a.png"}));
    folder.write("a.ifczip", zipOf({{"b/a.ifc", ifcFileOf("#20=IFCBLOCK(#2,1.,2.,3.);" + ifcWallOf("#20"))}}));
    EXPECT_EQ(areaOf(read("a.ifczip")), 22);
}

TEST_F(OtherFormats, AZipWritesNothingOutsideItsFolderAndLeavesNothing) {
    const std::string outside = (folder / "absolute.txt").string();
    folder.write("a.zip", zipOf({{"../../up.txt", "x"}, {outside, "x"}, {"a.obj", kPaintedWall}, {"b.stl", "x"}}));
    std::filesystem::create_directories(folder / "one/two");
    const Variable temporary("TMPDIR", folder / "one/two");
    EXPECT_TRUE(mentions(read("a.zip").warnings.at(0), {"2 models", "a.obj", "b.stl"}));
    EXPECT_FALSE(std::filesystem::exists(outside) || std::filesystem::exists(folder / "one/up.txt"));
    EXPECT_TRUE(std::filesystem::is_empty(folder / "one/two"));
}

TEST_F(OtherFormats, AZipThatIsNoUseSaysWhy) {
    folder.write("none.zip", zipOf({{"notes.txt", "x"}}));
    EXPECT_TRUE(mentions(refusalOf("none.zip"), {"none.zip", "no model"}));
    folder.write("revit.zip", zipOf({{"a.rvt", "x"}}));
    EXPECT_TRUE(mentions(refusalOf("revit.zip"), {"revit.zip", "a.rvt", "as IFC"}));

    // The size that its directory states, and the file's own header too.
    const std::string padded = std::string(kPaintedWall) + std::string(5000, '\n');
    for (const auto& [size, cause] : {std::pair<uint32_t, const char*>(0x7F000000, "limit"), {100, "damaged"}}) {
        std::string bytes = zipOf({{"a.obj", padded}});
        std::memcpy(&bytes[bytes.find("PK\1\2") + 24], &size, 4);
        std::memcpy(&bytes[22], &size, 4);
        folder.write("lying.zip", bytes);
        EXPECT_TRUE(mentions(refusalOf("lying.zip"), {"lying.zip", cause}));
    }
}

TEST_F(OtherFormats, AThinWallKeepsItsThicknessAtSurveyCoordinates) {
    const std::string corners = "500000 5400000 0\n500004 5400000.115 0\n500004 5400000.115 3\n";
    folder.write("a.ply",
                 "ply\nformat ascii 1.0\nelement vertex 3\nproperty double x\nproperty double y\nproperty double z\n"
                 "element face 1\nproperty list uchar int vertex_indices\nend_header\n" +
                     corners + "3 0 1 2\n");
    folder.write("a.stl",
                 "solid a\nfacet normal 0 0 0\nouter loop\nvertex 500000 5400000 0\nvertex 500004 5400000.115 0\n"
                 "vertex 500004 5400000.115 3\nendloop\nendfacet\nendsolid a\n");
    for (const char* name : {"a.ply", "a.stl"}) {
        EXPECT_NEAR(boxAround(read(name).positions).size().y, 0.115, 1e-6) << name;
    }
}

TEST_F(OtherFormats, ADaePolygonKeepsItsHoleAndItsPlace) {
    folder.write("a.dae",
                 R"(<?xml version="1.0"?><COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><up_axis>Y_UP</up_axis></asset><library_geometries><geometry id="g"><mesh><source id="s">
<float_array id="f" count="24">0 0 0 4 0 0 4 3 0 0 3 0 1 1 0 1 2 0 2 2 0 2 1 0</float_array><technique_common>
<accessor source="#f" count="8" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
<param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#s"/></vertices><polygons count="1">
<input semantic="VERTEX" source="#v" offset="0"/><ph><p>0 1 2 3</p><h>4 5 6 7</h></ph></polygons></mesh></geometry>
</library_geometries><library_visual_scenes><visual_scene id="w"><node><translate>5400000.115 0 0</translate>
<instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#w"/></scene></COLLADA>)");
    const Mesh mesh = read("a.dae");
    EXPECT_NEAR(areaOf(mesh), 11, 1e-6);
    EXPECT_NEAR(boxAround(mesh.positions).low.x, 5400000.115, 1e-6);
}

}  // namespace
}  // namespace bspwalk
