#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numbers>

#include "io/model_file.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// Groups are written "code value|".
constexpr std::string_view kDxfTriangle = "0 3DFACE|10 0|20 0|30 0|11 2|21 0|31 0|12 0|22 0|32 3|13 0|23 0|33 3|";

std::string dxfOf(std::string_view entities, std::string_view blocks = "", std::string_view layers = "") {
    std::string text = fmt::format(
        "0 SECTION|2 TABLES|{}0 ENDSEC|0 SECTION|2 BLOCKS|{}0 ENDSEC|0 SECTION|2 ENTITIES|{}0 ENDSEC|0 EOF|", layers,
        blocks, entities);
    std::ranges::replace_if(
        text, [](char letter) { return letter == ' ' || letter == '|'; }, '\n');
    return text;
}

class Dxf : public testing::Test {
protected:
    Mesh read(std::string_view text) { return readMesh(folder.write("a.dxf", text), {}, progress); }
    std::string refusalOf(std::string_view text) {
        return failureOf([&] { read(text); });
    }

    const std::string triangle{kDxfTriangle};
    const std::string block = "0 BLOCK|2 B|" + triangle + "0 ENDBLK|";
    Scratch folder;
    Progress progress;
};

TEST_F(Dxf, GeneratedDrawingsHaveTheFacesThatEzdxfFinds) {
    constexpr int kDrawings = 12;
    const Outcome made =
        folder.run({"/usr/bin/python3", BSPWALK_SOURCE "/tests/io/dxf_drawings.py", ".", std::to_string(kDrawings)});
    ASSERT_EQ(made.status, 0) << made.errors;
    for (int seed = 0; seed < kDrawings; ++seed) {
        const Mesh mesh = readMesh(folder / fmt::format("{}.dxf", seed), {}, progress);
        const nlohmann::json theirs = nlohmann::json::parse(folder.read(fmt::format("{}.json", seed)));
        const double area = theirs["area"];
        EXPECT_NEAR(areaOf(mesh), area, 1e-9 * area) << seed;
        std::vector<Vec3> ours = mesh.positions;
        std::ranges::sort(ours, {}, [](const Vec3& corner) { return corner.x; });
        for (const nlohmann::json& one : theirs["corners"]) {
            const Vec3 corner(one[0].get<double>(), one[1].get<double>(), one[2].get<double>());
            auto near = std::ranges::lower_bound(ours, corner.x - 1e-6, {}, [](const Vec3& own) { return own.x; });
            while (near != ours.end() && glm::distance(*near, corner) > 1e-6) ++near;
            ASSERT_NE(near, ours.end()) << seed << ": " << one;
        }
    }
}

TEST_F(Dxf, ThicknessWidthAndBulgesMakeWalls) {
    EXPECT_NEAR(areaOf(read(dxfOf("0 LINE|39 3|10 0|20 0|11 4|21 0|"))), 12, 1e-9);
    EXPECT_NEAR(areaOf(read(dxfOf("0 LWPOLYLINE|39 3|43 0.2|10 0|20 0|10 4|20 0|10 4|20 2|"))),
                2 * (6 * 3 + 6 * 0.2 + 0.2 * 3), 1e-9);
    const Mesh bay = read(dxfOf("0 LWPOLYLINE|39 3|10 0|20 0|42 1|10 2|20 0|"));
    EXPECT_NEAR(areaOf(bay), 3 * std::numbers::pi, 0.03);
    EXPECT_NEAR(boxAround(bay.positions).low.y, -1, 0.01);
    EXPECT_NEAR(areaOf(read(dxfOf("0 ARC|39 1|10 0|20 0|40 1|50 2|51 362|"))), 2 * std::numbers::pi, 0.03);
}

TEST_F(Dxf, ColoursComeByLayerByBlockAndIn24Bits) {
    const auto colourOf = [&](const std::string& own, const std::string& insert) {
        const Mesh mesh = read(
            dxfOf("0 INSERT|2 B|8 L|" + insert, "0 BLOCK|2 B|" + triangle + own + "0 ENDBLK|", "0 LAYER|2 L|62 1|"));
        return mesh.materials[mesh.polygons[0].material].colour;
    };
    EXPECT_EQ(colourOf("", "62 5|"), glm::vec3(1, 0, 0));
    EXPECT_EQ(colourOf("62 0|", "62 5|"), glm::vec3(0, 0, 1));
    EXPECT_EQ(colourOf("62 5|420 65280|", ""), glm::vec3(0, 1, 0));
    EXPECT_EQ(colourOf("62 5|420 0|", ""), glm::vec3(0, 0, 1));
}

TEST_F(Dxf, APolyfacesFaceMayBeOnALayerOfItsOwn) {
    const std::string corners = "0 POLYLINE|70 64|8 L|0 VERTEX|70 192|10 0|0 VERTEX|70 192|10 2|0 VERTEX|70 192|20 3|";
    const std::string face = "0 VERTEX|70 128|71 1|72 -2|73 3|";
    EXPECT_NEAR(areaOf(read(dxfOf(corners + face + face + "8 Off|0 SEQEND|", "", "0 LAYER|2 Off|62 -1|"))), 3, 1e-9);
}

TEST_F(Dxf, WhatExportersGetWrongCostsNothing) {
    EXPECT_NEAR(areaOf(read(dxfOf("0 INSERT|2 B|43 0|", block))), 3, 1e-9);
    EXPECT_NEAR(areaOf(read(dxfOf(triangle + "0 TEXT|1 a\rb|70 |") + std::string("\0x", 2))), 3, 1e-9);
    const std::string broken = "0 POLYLINE|70 16|71 2|72 2|0 SEQEND|";
    EXPECT_TRUE(read(dxfOf(triangle, "0 BLOCK|2 Unused|" + broken + "0 ENDBLK|")).warnings.empty());
    EXPECT_TRUE(mentions(read(dxfOf(triangle + broken)).warnings.at(0), {"a.dxf", "line ", "POLYLINE", "2 by 2"}));
}

TEST_F(Dxf, AcisSolidsAreCountedAndTheWayOutIsNamed) {
    EXPECT_TRUE(mentions(refusalOf(dxfOf("0 3DSOLID|0 REGION|")), {"a.dxf", "2 ACIS", "mesh"}));
}

TEST_F(Dxf, NestingAndArraysHaveLimits) {
    EXPECT_TRUE(mentions(refusalOf(dxfOf("0 INSERT|2 B|70 30000|71 30000|44 1|45 1|", block)), {"a.dxf", "limit"}));
    EXPECT_TRUE(mentions(refusalOf(dxfOf("0 INSERT|2 C|", "0 BLOCK|2 C|0 INSERT|2 c|0 ENDBLK|")), {"in itself"}));
    std::string chain;
    for (int i = 0; i < 200; ++i) chain += fmt::format("0 BLOCK|2 {}|0 INSERT|2 {}|0 ENDBLK|", i, i + 1);
    EXPECT_TRUE(mentions(refusalOf(dxfOf("0 INSERT|2 0|", chain)), {"deeper than the limit"}));
}

}  // namespace
}  // namespace bspwalk
