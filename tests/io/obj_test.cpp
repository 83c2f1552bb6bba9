#include <sys/stat.h>

#include "export/meshes/obj_writer.h"
#include "io/model_file.h"
#include "scene/mesh_limits.h"
#include "support/scenes.h"
#include "support/scratch.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

constexpr std::string_view kSquare = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\n";
constexpr std::string_view kGlassMtl = "newmtl pane\nKd 0.25 0.5 0.75\nd 0.5\n";
constexpr std::string_view kGlassObj = "mtllib a.mtl\nv 0 0 0\nv 1.5 0 0\nv 1.5 2 0\nv 0 2 0\nusemtl pane\nf 1 2 3 4\n";

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result(text);
    for (size_t at = 0; (at = result.find(from, at)) != std::string::npos; at += to.size()) {
        result.replace(at, from.size(), to);
    }
    return result;
}

std::string widened(std::string_view text, size_t bytes, bool bigEndian) {
    std::string result(text.size() * bytes, '\0');
    for (size_t i = 0; i < text.size(); ++i) result[i * bytes + (bigEndian ? bytes - 1 : 0)] = text[i];
    return result;
}

class Obj : public testing::Test {
protected:
    Mesh read(std::string_view obj) {
        Progress progress;
        return readMesh(folder.write("a.obj", obj), {}, progress);
    }
    Mesh readSquare(const std::string& before, const std::string& face = "f 1 2 3 4") {
        return read(std::string(kSquare) + before + "\n" + face + "\n");
    }
    Material materialFrom(const std::string& statements) {
        folder.write("a.mtl", "newmtl m\n" + statements + "\n");
        mesh = readSquare("mtllib a.mtl\nusemtl m");
        return mesh.materials.at(1);
    }
    std::string warnings() const { return mesh.warnings.empty() ? "" : mesh.warnings[0]; }
    void writeImage(const Path& name, uint8_t grey = 200, uint8_t alpha = 255) {
        folder.write(name, pngOf({1, 1, {grey, grey, grey, alpha}}));
    }

    Scratch folder;
    Mesh mesh;
};

TEST_F(Obj, ReadsTheSameHoweverTheTextWasSaved) {
    using Form = std::function<std::string(std::string_view)>;
    const auto swap = [](const char* from, const char* to) {
        return Form([=](auto text) { return replaced(text, from, to); });
    };
    const std::map<std::string, Form> forms{
        {"mark", [](auto text) { return "\xEF\xBB\xBF" + std::string(text); }},
        {"UTF-16LE", [](auto text) { return "\xFF\xFE" + widened(text, 2, false); }},
        {"UTF-16BE", [](auto text) { return "\xFE\xFF" + widened(text, 2, true); }},
        {"UTF-16 with no mark", [](auto text) { return widened(text, 2, false); }},
        {"UTF-32", [](auto text) { return std::string("\xFF\xFE\0\0", 4) + widened(text, 4, false); }},
        {"UTF-32 with no mark", [](auto text) { return widened(text, 4, true); }},
        {"Fortran", swap("1.5", "0.15D+01")},
        {"Latin-1 comment", [](auto text) { return "# T\xFCr C:\\models\\\n" + std::string(text); }},
        {"DOS end", [](auto text) { return std::string(text) + "\x1A"; }},
        {"no last line end", [](auto text) { return std::string(text.substr(0, text.size() - 1)); }},
        {"CRLF", swap("\n", "\r\n")},
        {"CR", swap("\n", "\r")},
        {"tabs", swap(" ", "\t ")},
        {"indented", swap("\n", " \n\n  ")},
        {"continued", swap(" ", " \\\r\n")},
        {"comments", swap("\n", " # 1 2 3\n")},
        {"decimal commas", swap(".5", ",5")},
        {"signs", swap(" 2", " +2")},
        {"exponents", swap("1.5", "15E-001")},
        {"upper case",
         [](auto text) {
             return replaced(replaced(replaced(replaced(text, "v ", "V "), "mtl ", "MTL "), "Kd", "KD"), "f ", "F ");
         }},
    };
    for (const auto& [name, form] : forms) {
        SCOPED_TRACE(name);
        folder.write("a.mtl", form(kGlassMtl));
        mesh = read(form(kGlassObj));
        EXPECT_DOUBLE_EQ(areaOf(mesh), 3);
        EXPECT_EQ(mesh.materials.at(1).opacity, 0.5);
        EXPECT_EQ(mesh.materials.at(1).colour, glm::vec3(0.25, 0.5, 0.75));
        EXPECT_EQ(warnings(), "");
    }
}

TEST_F(Obj, ABrokenFileIsRefusedWithItsLineAndCause) {
    const std::string square(kSquare);
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "a.obj: the file is empty"},
        {" \n\n", "a.obj: the file is empty"},
        {std::string("PK\3\4\0\0\1", 7), "binary"},
        {"v 0 0 0\r\nv 1 x 0\n", "a.obj:2: 'x' is not a number"},
        {"v 0 0 0\nv 1 2", "a.obj:2: a vertex needs three"},
        {square + "f 1 2 9\n", "a.obj:5: a face uses vertex 9"},
        {square + "f 0 1 2\n", "a.obj:5: a face uses vertex 0"},
        {square + "f 1 2 -5\n", "a.obj:5: a face uses vertex -5"},
        {square + "f 1 2 3.5\n", "a.obj:5: '3.5' is not"},
        {square + "f 1 2 99999999999999999999\n", "a.obj:5:"},
        {square + "v nan 0 0\nf 1 2 5\n", "a.obj:5: a face's vertex is not a number"},
        {square + "v 1e999 0 0\nf 1 2 5\n", "a.obj:5:"},
        {square + "l 1 2\np 1\nsurf 0 1 0 1 1 2 3 4\n", "no faces, only NURBS surfaces (1), lines (1), points (1)"},
        {square, "no faces, only vertices (4)"},
        {"<html>\n", "a.obj:1: no faces, and '<html>' is not an OBJ statement"},
        {"v \xC2\x9B[2J 0 0\n", "'?[2J'"},
    };
    for (const auto& each : cases) EXPECT_TRUE(mentions(failureOf([&] { read(each.first); }), {each.second}));
}

TEST_F(Obj, WhatIsNotAModelIsRefusedByName) {
    Progress progress;
    mkfifo((folder / "pipe.obj").c_str(), 0600);
    std::filesystem::create_directory(folder / "folder.obj");
    std::filesystem::resize_file(folder.write("huge.obj", ""), kMaxFileBytes + 1);
    folder.write("plan.dwg", "x");
    for (const auto& each : std::map<std::string, std::string>{{"none.obj", "no such file"},
                                                               {"pipe.obj", "not a regular file"},
                                                               {"folder.obj", "folder"},
                                                               {"huge.obj", "past the limit"},
                                                               {"plan.dwg", ".obj, .fbx"}}) {
        EXPECT_TRUE(
            mentions(failureOf([&] { readMesh(folder / each.first, {}, progress); }), {each.first, each.second}));
    }
}

TEST_F(Obj, IndicesMayBeNegativeOrRunAhead) {
    EXPECT_DOUBLE_EQ(areaOf(readSquare("f -4 -3 -2\nv 0 0 3", "f -5 -4 -1")), 2 + 3);
    EXPECT_DOUBLE_EQ(areaOf(read("f 1 2 3\n" + std::string(kSquare))), 2);
}

TEST_F(Obj, AFaceMayHaveHundredsOfCornersUpToTheLimit) {
    const auto saw = [](size_t teeth) {
        std::string text = "v 0 -1 0\n";
        for (size_t i = 0; i <= 2 * teeth; ++i) text += "v " + std::to_string(i) + (i % 2 == 0 ? " 0 0\n" : " 1 0\n");
        text += "v " + std::to_string(2 * teeth) + " -1 0\nf";
        for (size_t i = 1; i <= 2 * teeth + 3; ++i) text += " " + std::to_string(i);
        return text;
    };
    EXPECT_NEAR(areaOf(read(saw(300))), 600 + 300, 1e-9);
    EXPECT_TRUE(mentions(failureOf([&] { read(saw(kMaxCornersToAFace / 2)); }), {"limit of 10,000 corners"}));
}

TEST_F(Obj, BadNormalsAndLinesCostNoFaces) {
    mesh = readSquare("vn -1.#IND 0 0\nvn 0 0 2\nl 1 2\nl 2 3", "f 1//1 2//2 3//7 4/9/");
    EXPECT_DOUBLE_EQ(areaOf(mesh), 4);
    EXPECT_EQ(mesh.normals[1], glm::vec3(0, 0, 1));
    ASSERT_EQ(mesh.warnings.size(), 3);
    EXPECT_TRUE(mentions(mesh.warnings[1], {"a.obj:7: lines", "(2 times)"}));
}

TEST_F(Obj, VertexColoursAreFractionsOrBytesAndAFourthNumberIsAWeight) {
    EXPECT_EQ(read("v 0 0 0 1 0.5 0\nv 1 0 0\nv 0 1 0\nf 1 2 3").colours[0], glm::vec3(1, 0.5, 0));
    EXPECT_EQ(read("v 0 0 0 255 51 0\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3").colours[0], glm::vec3(1, 0.2, 0));
    EXPECT_TRUE(read("v 0 0 0 1\nv 1 0 0 1\nv 0 1 0 1\nf 1 2 3").colours.empty());
}

TEST_F(Obj, DissolveWinsOverTransparency) {
    EXPECT_DOUBLE_EQ(materialFrom("Tr 0.25").opacity, 0.75);
    EXPECT_DOUBLE_EQ(materialFrom("Tr 1\nd 1").opacity, 1);
    EXPECT_DOUBLE_EQ(materialFrom("d -halo 0.25\nTr 0.25").opacity, 0.25);
    EXPECT_EQ(warnings(), "");
    EXPECT_DOUBLE_EQ(materialFrom("Tr 1").opacity, 1);
    EXPECT_TRUE(mentions(warnings(), {"a.mtl:2", "Tr 1"}));
    EXPECT_EQ(materialFrom("Kd 0.5\nd oops").colour, glm::vec3(0.5));
    EXPECT_TRUE(mentions(warnings(), {"a.mtl:3"}));
}

TEST_F(Obj, MaterialNamesKeepTheirSpacesHashesAndAccents) {
    folder.write(
        "a.mtl",
        "newmtl Material #1\nd 0.1\nnewmtl Material #2\nd 0.2\nnewmtl T\xC3\xBCr\nd 0.3\nnewmtl oak #old\nd 0.4\n");
    for (const auto& [name, opacity] : std::map<std::string, double>{
             {"Material #2", 0.2}, {"\"Material #1\"", 0.1}, {"material_#2", 0.2}, {"T\xFCr", 0.3}, {"oak", 0.4}}) {
        EXPECT_DOUBLE_EQ(readSquare("mtllib a.mtl\nusemtl " + name).materials[1].opacity, opacity) << name;
    }
}

TEST_F(Obj, LibrariesAreFoundHoweverTheyAreNamed) {
    folder.write("Sub Folder/my lib.mtl", kGlassMtl);
    folder.write("first.mtl", "newmtl other\n");
    for (const std::string names :
         {"Sub Folder/my lib.mtl", "\"Sub Folder\\my lib.mtl\"", ".\\sub folder\\MY LIB.MTL", "my_lib.mtl",
          "C:\\Users\\Kim\\Sub Folder\\my lib.mtl", "first.mtl my lib.mtl", "\"first.mtl\" \"my lib.mtl\""}) {
        mesh = readSquare("usemtl pane\nmtllib " + names);
        EXPECT_EQ(mesh.materials[1].opacity, 0.5) << names;
        EXPECT_EQ(warnings(), "");
    }
    mesh = readSquare("mtllib gone.mtl my lib.mtl\nusemtl pane");
    EXPECT_EQ(mesh.materials[1].opacity, 0.5);
    EXPECT_TRUE(mentions(warnings(), {"a.obj:5", "'gone.mtl' was not found"}));
    folder.write("a.mtl", kGlassMtl);
    EXPECT_EQ(readSquare("usemtl pane").materials[1].opacity, 0.5);
}

TEST_F(Obj, ImagesAreFoundHoweverTheyAreNamed) {
    writeImage("maps/Oak Plank.png");
    writeImage("Tu\xCC\x88r.png");
    writeImage("\xD0\xB4\xD1\x83\xD0\xB1.png");
    for (const std::string name :
         {"maps\\oak plank.PNG", "\"maps/Oak Plank.png\"", "D:\\job\\maps\\Oak Plank.png", "/home/kim/Oak Plank.png",
          "-bm 1 -clamp on -s 2 -o 0.5 0.25 maps/Oak Plank.png", "maps/Oak Plank.png -bm 1", "ДУБ.png", "T\xDCR.png",
          "T\xC3\xBCr.png", "maps/Oak%20Plank.png"}) {
        EXPECT_EQ(materialFrom("map_Kd " + name).texture, 0) << name;
    }
    const Material placed = materialFrom("map_Kd -s 2 -o 0.5 0.25 Oak Plank.png");
    EXPECT_EQ(placed.wraps[0], Wrap::Repeat);
    EXPECT_EQ(materialFrom("map_Kd -clamp on Oak Plank.png").wraps[1], Wrap::Clamp);
    EXPECT_EQ(placed.textureScale, glm::vec2(2, 1));
    EXPECT_EQ(placed.textureOffset, glm::vec2(0.5, 0.25));
}

TEST_F(Obj, OpacityComesFromATexturesAlphaOrFromAnOpacityMap) {
    writeImage("plain.png");
    writeImage("clear.png", 200, 10);
    writeImage("grey.png", 70);
    EXPECT_FALSE(materialFrom("map_Kd plain.png").cutOut);
    for (const auto& [statements, alpha] : std::map<std::string, int>{{"map_Kd clear.png", 10},
                                                                      {"map_Kd plain.png\nmap_d clear.png", 10},
                                                                      {"map_Kd plain.png\nmap_d grey.png", 70},
                                                                      {"map_d grey.png", 70}}) {
        EXPECT_TRUE(materialFrom(statements).cutOut);
        EXPECT_EQ(mesh.textures.at(0).pixels[3], alpha) << statements;
    }
}

TEST_F(Obj, AnUnusableImageIsAWarningAndKeepsTheColour) {
    mkfifo((folder / "pipe.png").c_str(), 0600);
    folder.write("text.png", "hello");
    folder.write("huge.ppm", "P6\n20000 20000\n255\n");
    for (const auto& [name, cause] : std::map<std::string, std::string>{{"gone.png", "not found"},
                                                                        {"pipe.png", "not a regular file"},
                                                                        {"text.png", "save it as PNG"},
                                                                        {"huge.ppm", "past the limit"}}) {
        const Material material = materialFrom("Kd 1 0 0\nmap_Kd " + name);
        EXPECT_EQ(material.texture, -1);
        EXPECT_EQ(material.colour, glm::vec3(1, 0, 0));
        EXPECT_TRUE(mentions(warnings(), {name, cause}));
    }
}

TEST_F(Obj, ANameThatEndsInABackslashDoesNotSwallowTheNextStatement) {
    const std::string shiftJis = "\x95\x5C";
    folder.write("a.mtl", "newmtl " + shiftJis + "\nmap_Bump C:\\maps\\\nd 0.5\n");
    mesh = readSquare("mtllib a.mtl\ng " + shiftJis + "\nusemtl " + shiftJis, "f 1 2\\\n3 4");
    EXPECT_DOUBLE_EQ(areaOf(mesh), 4);
    EXPECT_EQ(mesh.materials.at(mesh.polygons.at(0).material).opacity, 0.5);
}

TEST_F(Obj, NumbersOutOfRangeAreReadAsBytesOrSkippedWithAWarning) {
    EXPECT_LT(glm::distance(materialFrom("Kd 255 51 0").colour, {1, 0.2, 0}), 1e-5);
    EXPECT_TRUE(mentions(warnings(), {"a.mtl:2", "255"}));
    EXPECT_EQ(materialFrom("Kd 2 1 0").colour, glm::vec3(1, 1, 0));
    EXPECT_EQ(materialFrom("d -1").opacity, 1);
    EXPECT_TRUE(mentions(warnings(), {"a.mtl:2", "from 0 to 1"}));
}

TEST_F(Obj, AWrittenTextureHasItsMaterialsTint) {
    Mesh written;
    written.textures.push_back({1, 1, {255, 200, 100, 255}});
    for (const glm::vec3& tint : {glm::vec3(1), glm::vec3(0, 0.5, 1)}) {
        const uint32_t material = written.addMaterial("leaf", tint);
        written.materials[material].texture = 0;
        written.materials[material].textureTint = tint;
        addSheet(written, {0, 0, material}, {1, 1, material}, material);
    }
    written.uvs = {{0, 0}};
    for (Mesh::Corner& corner : written.corners) corner.uv = 0;
    writeObj(folder / "b.obj", written);
    const Mesh back = read(folder.read("b.obj"));
    const auto texelOf = [&](int polygon) {
        return back.textures.at(back.materials[back.polygons[polygon].material].texture).pixels;
    };
    EXPECT_EQ(texelOf(0), written.textures[0].pixels);
    EXPECT_EQ(texelOf(1), (std::vector<uint8_t>{0, 100, 100, 255}));
}

TEST_F(Obj, NeighboursOfOneNameAreWrittenAsTwo) {
    Mesh written;
    for (const double z : {0, 1, 2}) {
        written.objects.emplace_back("door");
        addSheet(written, {0, 0, z}, {1, 1, z});
    }
    writeObj(folder / "b.obj", written);
    const Mesh back = read(folder.read("b.obj"));
    EXPECT_NE(back.polygons[0].object, back.polygons[1].object);
    EXPECT_NE(back.polygons[1].object, back.polygons[2].object);
}

}  // namespace
}  // namespace bspwalk
