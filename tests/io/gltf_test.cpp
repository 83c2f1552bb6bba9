#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>
#include <webp/encode.h>

#include <nlohmann/json.hpp>

#include "export/meshes/glb_writer.h"
#include "export/meshes/tree_meshes.h"
#include "io/images/images.h"
#include "io/model_file.h"
#include "io/serialised_mesh.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

using nlohmann::json;

constexpr int kByte = 5121;
constexpr int kShort = 5123;
constexpr int kFloat = 5126;

// Starts as a square of side 2, in one node.
class Gltf : public testing::Test {
protected:
    Gltf() {
        primitive()["attributes"]["POSITION"] = accessor<float>({0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0}, kFloat, 3);
        primitive()["indices"] = accessor<uint8_t>({0, 1, 2, 2, 1, 3}, kByte, 1);
    }

    json& primitive() { return root["meshes"][0]["primitives"][0]; }

    template <typename Number>
    size_t view(const std::vector<Number>& numbers) {
        const size_t length = numbers.size() * sizeof(Number);
        root["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", buffer.size()}, {"byteLength", length}});
        buffer.append(reinterpret_cast<const char*>(numbers.data()), length).append(-length % 4, '\0');
        return root["bufferViews"].size() - 1;
    }

    template <typename Number>
    size_t accessor(const std::vector<Number>& numbers, int type, size_t width) {
        root["accessors"].push_back({{"bufferView", view(numbers)},
                                     {"componentType", type},
                                     {"count", numbers.size() / width},
                                     {"type", width == 1 ? "SCALAR" : "VEC" + std::to_string(width)}});
        return root["accessors"].size() - 1;
    }

    Mesh read(const std::string& uri = "my%20data.bin") {
        folder.write("my data.bin", buffer);
        root["buffers"] = {{{"uri", uri}, {"byteLength", buffer.size()}}};
        return readMesh(folder.write("a.gltf", root.dump()), {}, progress);
    }

    std::string refusal() {
        return failureOf([&] { read(); });
    }

    json root = json::parse(R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}]})");
    std::string buffer;
    Scratch folder;
    Progress progress;
};

Box boxOfMesh(const Mesh& mesh) {
    Box box;
    for (const Vec3& position : mesh.positions) box.add(position);
    return box;
}

TEST_F(Gltf, InstancesArePlacedByEveryAncestorAndAMirroredOneKeepsItsFacing) {
    root["nodes"] = json::parse(R"([{"children": [1, 2], "translation": [10, 0, 0], "scale": [2, 2, 2]},
        {"mesh": 0, "rotation": [0, 0, 0.7071067811865476, 0.7071067811865476]},
        {"mesh": 0, "matrix": [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 3, 1]}])");
    const Mesh mesh = read();
    EXPECT_NEAR(areaOf(mesh), 32, 1e-9);
    EXPECT_LT(glm::distance(boxOfMesh(mesh).low, {6, 0, 0}) + glm::distance(boxOfMesh(mesh).high, {10, 4, 6}), 1e-6);
    for (const Triangle& triangle : triangulate(mesh)) {
        const std::array<Vec3, 3> points = pointsOf(mesh, triangle);
        EXPECT_GT(glm::cross(points[1] - points[0], points[2] - points[0]).z, 0);
    }
}

TEST_F(Gltf, StripsAndFansAreTrianglesAndLinesAreNot) {
    primitive().erase("indices");
    primitive()["mode"] = 5;
    EXPECT_NEAR(areaOf(read()), 4, 1e-9);
    primitive()["indices"] = accessor<uint16_t>({0, 1, 3, 2}, kShort, 1);
    primitive()["mode"] = 6;
    EXPECT_NEAR(areaOf(read()), 4, 1e-9);
    primitive()["mode"] = 1;
    EXPECT_TRUE(mentions(refusal(), {"a.gltf", "only points or lines"}));
}

TEST_F(Gltf, SparseAndQuantizedPositions) {
    const size_t indices = view<uint8_t>({3});
    const size_t values = view<float>({4, 2, 0});
    root["accessors"][0]["sparse"] = {{"count", 1},
                                      {"indices", {{"bufferView", indices}, {"componentType", kByte}}},
                                      {"values", {{"bufferView", values}}}};
    EXPECT_NEAR(areaOf(read()), 6, 1e-9);

    root["extensionsRequired"] = {"KHR_mesh_quantization"};
    const size_t shorts = accessor<uint16_t>({0, 0, 0, 65535, 0, 0, 0, 65535, 0, 65535, 65535, 0}, kShort, 3);
    root["accessors"][shorts]["normalized"] = true;
    primitive()["attributes"]["POSITION"] = shorts;
    EXPECT_NEAR(areaOf(read()), 1, 1e-6);
}

TEST_F(Gltf, OnlyBlendIsTranslucentAndOnlyOpaqueHasNoHoles) {
    folder.write("leaf.png", pngOf({2, 1, {9, 9, 9, 255, 9, 9, 9, 0}}));
    root.update(json::parse(R"({"images": [{"uri": "leaf.png"}], "textures": [{"source": 0}], "materials": [
        {"pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.75], "baseColorTexture": {"index": 0}}}]})"));
    primitive()["material"] = 0;
    primitive()["attributes"]["TEXCOORD_0"] = accessor<float>({0, 0, 1, 0, 0, 1, 1, 1}, kFloat, 2);
    for (const std::string mode : {"OPAQUE", "MASK", "BLEND"}) {
        root["materials"][0]["alphaMode"] = mode;
        const Mesh mesh = read();
        const Material& material = mesh.materials[mesh.polygons[0].material];
        EXPECT_EQ(material.opacity, mode == "BLEND" ? 0.75 : 1) << mode;
        EXPECT_EQ(material.cutOut, mode != "OPAQUE") << mode;
    }
}

TEST_F(Gltf, VertexAlphaCountsAsTheAlphaModeSays) {
    primitive()["material"] = 0;
    primitive()["attributes"]["COLOR_0"] =
        accessor<float>({1, 0, 0, 0.4, 1, 0, 0, 0.4, 1, 0, 0, 0.4, 1, 0, 0, 0.4}, kFloat, 4);
    for (const auto& [mode, opacity] : {std::pair("OPAQUE", 1.0), {"MASK", 0}, {"BLEND", 0.4}}) {
        root["materials"][0]["alphaMode"] = mode;
        const Mesh mesh = read();
        EXPECT_NEAR(mesh.materials[mesh.polygons[1].material].opacity, opacity, 1e-6) << mode;
    }
}

TEST_F(Gltf, ATextureHasItsTransformAndItsWraps) {
    folder.write("a.png", pngOf({1, 1, {9, 9, 9, 255}}));
    root.update(json::parse(R"({"images": [{"uri": "a.png"}], "samplers": [{"wrapS": 33071, "wrapT": 33648}],
        "textures": [{"source": 0, "sampler": 0}], "materials": [{"pbrMetallicRoughness": {"baseColorTexture":
        {"index": 0, "extensions": {"KHR_texture_transform": {"offset": [0.5, 0.25], "scale": [2, 3]}}}}}]})"));
    primitive()["material"] = 0;
    primitive()["attributes"]["TEXCOORD_0"] = accessor<float>({0, 0, 1, 0, 0, 1, 1, 1}, kFloat, 2);
    const Mesh mesh = read();
    EXPECT_EQ(mesh.uvs.at(3), glm::vec2(2.5, 1 - 3.25));
    EXPECT_EQ(mesh.materials.at(1).wraps, (std::array{Wrap::Clamp, Wrap::Mirror}));
}

TEST_F(Gltf, ARequiredExtensionThatChangesOnlyLooksDoesNotRefuseTheFile) {
    const double area = areaOf(read());
    root["extensionsRequired"] = {"KHR_lights_punctual", "KHR_materials_sheen", "EXT_lights_ies", "KHR_texture_basisu"};
    folder.write("brick.ktx2", "\xABKTX 20");
    root["images"][0]["uri"] = "brick.ktx2";
    root["textures"][0]["extensions"]["KHR_texture_basisu"]["source"] = 0;
    root["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"]["index"] = 0;
    primitive()["material"] = 0;
    const Mesh mesh = read();
    EXPECT_EQ(areaOf(mesh), area);
    ASSERT_FALSE(mesh.warnings.empty());
    EXPECT_TRUE(mentions(mesh.warnings[0], {"brick.ktx2", "save it as PNG"}));
}

TEST_F(Gltf, InstancesOfOneNodeAndWholeNumbersWrittenAsDecimals) {
    root["extensionsRequired"] = {"EXT_mesh_gpu_instancing", "KHR_materials_unlit"};
    const size_t translations = accessor<float>({0, 0, 0, 0, 0, 5, 7, 0, 0}, kFloat, 3);
    root["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] = translations;
    root["accessors"][0]["count"] = 4.0;
    const Mesh mesh = read();
    EXPECT_DOUBLE_EQ(areaOf(mesh), 12);
    EXPECT_EQ(boxOfMesh(mesh).high, Vec3(9, 2, 5));
}

TEST_F(Gltf, Draco) {
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(1);
    const int position = builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
    const std::array<float, 9> corners{0, 0, 0, 3, 0, 0, 0, 4, 0};
    builder.SetAttributeValuesForFace(position, draco::FaceIndex(0), corners.data(), &corners[3], &corners[6]);
    draco::EncoderBuffer packed;
    ASSERT_TRUE(draco::Encoder().EncodeMeshToBuffer(*builder.Finalize(), &packed).ok());
    root["extensionsRequired"] = {"KHR_draco_mesh_compression"};
    const size_t data = view(*packed.buffer());
    primitive()["extensions"]["KHR_draco_mesh_compression"] = {{"bufferView", data}, {"attributes", {{"POSITION", 0}}}};
    for (json& entry : root["accessors"]) {
        entry.erase("bufferView");
        entry["count"] = 3;
    }
    EXPECT_NEAR(areaOf(read()), 6, 1e-6);
    root["bufferViews"][data]["byteLength"] = 12;
    EXPECT_TRUE(mentions(refusal(), {"Draco data is damaged"}));
}

TEST_F(Gltf, DracoIsHeldToTheLimitsByItsOwnCounts) {
    const auto refusalOf = [&](const std::vector<uint8_t>& afterMagic) {
        std::vector<uint8_t> bytes{'D', 'R', 'A', 'C', 'O'};
        std::ranges::copy(afterMagic, std::back_inserter(bytes));
        primitive()["extensions"]["KHR_draco_mesh_compression"] = {{"bufferView", view(bytes)},
                                                                   {"attributes", {{"POSITION", 0}}}};
        return refusal();
    };
    // Each claims 2^27 of something, packed in four bytes or plain; the accessors still declare two triangles.
    EXPECT_TRUE(mentions(refusalOf({2, 2, 1, 1, 0, 0, 0, 3, 0x80, 0x80, 0x80, 0x40}), {"limit", "triangles"}));
    EXPECT_TRUE(mentions(refusalOf({2, 1, 1, 1, 0, 0, 0, 0, 3, 0x80, 0x80, 0x80, 0x40}), {"limit", "triangles"}));
    EXPECT_TRUE(mentions(refusalOf({2, 1, 1, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0}), {"limit", "triangles"}));
    EXPECT_TRUE(mentions(refusalOf({2, 2, 1, 0, 0, 0, 1, 0x80, 0x80, 0x80, 0x40}), {"limit", "vertices"}));
}

TEST_F(Gltf, WhatCannotBeReadIsRefusedWithItsCause) {
    const json sound = root;
    const auto refusalWith = [&](const char* place, const json& value) {
        root = sound;
        root[json::json_pointer(place)] = value;
        return refusal();
    };
    EXPECT_TRUE(
        mentions(refusalWith("/extensionsRequired/0", "EXT_odd_compression"), {"a.gltf", "EXT_odd_compression"}));
    EXPECT_TRUE(mentions(refusalWith("/asset/version", "1.0"), {"version"}));
    EXPECT_TRUE(mentions(refusalWith("/meshes/0/primitives", json::object()), {"mesh 0", "not a list"}));
    EXPECT_TRUE(mentions(refusalWith("/nodes/0/children/0", 0), {"its own ancestor"}));
    EXPECT_TRUE(mentions(refusalWith("/accessors/0/count", 5), {"past the end"}));
    EXPECT_TRUE(mentions(refusalWith("/accessors/0/count", 3), {"uses vertex 3"}));
    root = sound;
    EXPECT_TRUE(mentions(failureOf([&] { read("https://example.invalid/a.bin"); }), {"network"}));
}

TEST_F(Gltf, FacesAreCountedAfterInstancing) {
    root["nodes"] = json::array();
    for (int node = 0; node < 40; ++node) root["nodes"].push_back({{"children", {node + 1, node + 1}}});
    root["nodes"].push_back({{"mesh", 0}});
    EXPECT_TRUE(mentions(refusal(), {"limit"}));
}

TEST_F(Gltf, MeshoptViewsAreUnpackedAndBrokenOnesRefused) {
    const std::vector<float> positions{0, 0, 0, 3, 0, 0, 0, 3, 0, 3, 3, 0};
    std::vector<uint8_t> packed(meshopt_encodeVertexBufferBound(4, 12));
    packed.resize(meshopt_encodeVertexBuffer(packed.data(), packed.size(), positions.data(), 4, 12));
    const size_t held = view(packed);
    json extension = root["bufferViews"][held];
    extension.update({{"byteStride", 12}, {"count", 4}, {"mode", "ATTRIBUTES"}});
    root["extensionsRequired"] = {"EXT_meshopt_compression"};
    json& given = root["bufferViews"][0]["extensions"]["EXT_meshopt_compression"] = extension;
    EXPECT_NEAR(areaOf(read()), 9, 1e-9);
    given["count"] = 400;
    EXPECT_TRUE(mentions(refusal(), {"a.gltf", "meshopt", "damaged"}));
    given["byteStride"] = 7;
    EXPECT_TRUE(mentions(refusal(), {"a.gltf", "meshopt", "stride"}));
}

TEST_F(Gltf, EmissionHasItsOwnImageCoordinatesAndTransformAndSurvivesAnExport) {
    const std::array<uint8_t, 4> pixel{1, 2, 3, 255};
    uint8_t* webp = nullptr;
    const size_t length = WebPEncodeLosslessRGBA(pixel.data(), 1, 1, 4, &webp);
    folder.write("a.webp", {reinterpret_cast<const char*>(webp), length});
    WebPFree(webp);
    root.update(json::parse(R"({"extensionsRequired": ["EXT_texture_webp"], "images": [{"uri": "a.webp"}],
        "textures": [{"extensions": {"EXT_texture_webp": {"source": 0}}}],
        "materials": [{"emissiveFactor": [1, 0, 0], "emissiveTexture": {"index": 0, "texCoord": 1,
                       "extensions": {"KHR_texture_transform": {"offset": [5, 0]}}}}]})"));
    primitive()["material"] = 0;
    primitive()["attributes"]["TEXCOORD_1"] = accessor<float>({0, 0, 1, 0, 0, 1, 1, 1}, kFloat, 2);
    writeGlb(folder / "again.glb", meshOfFaces(*sceneOf(read())));
    for (const Mesh& mesh : {read(), readMesh(folder / "again.glb", {}, progress)}) {
        const Material& material = mesh.materials[mesh.polygons[0].material];
        EXPECT_LT(glm::distance(material.emission, glm::vec3(1, 0, 0)), 1e-6);
        EXPECT_TRUE(material.isOneSided);
        EXPECT_EQ(mesh.textures.at(material.emissionTexture).pixels, (std::vector<uint8_t>{1, 2, 3, 255}));
        for (const Mesh::Corner& corner : mesh.corners) {
            EXPECT_NEAR(mesh.emissionUvs.at(corner.uv).x, 5 + mesh.positions[corner.position].x / 2, 1e-5);
        }
    }
}

TEST(Images, OneThatCannotBeDecodedIsRefusedWithWhatToDo) {
    std::string runLength = "BM" + std::string(60, '\0');
    for (const auto& [offset, value] : {std::pair(14, 40), {18, 1}, {22, 1}, {26, 1}, {28, 8}, {30, 1}}) {
        runLength[offset] = char(value);
    }
    for (const auto& [bytes, cause] : {std::pair<std::string, const char*>(runLength, "save it as PNG"),
                                       {"\xABKTX 20\xBB\r\n", "save it as PNG"},
                                       {"RIFF....WEBPVP8 and no more", "WebP image is damaged"},
                                       {pngOf({1, 1, {1, 2, 3, 255}}).substr(0, 40), "not a whole PNG"}}) {
        EXPECT_TRUE(mentions(failureOf([image = bytes] { decodeImage(image); }), {cause}));
    }
}

class AnimatedGltf : public Gltf {
protected:
    void animate(int node, const char* path, const std::vector<float>& times, const std::vector<float>& values,
                 const char* interpolation = "LINEAR") {
        json& animation = root["animations"].emplace_back();
        animation["samplers"] = {{{"input", accessor(times, kFloat, 1)},
                                  {"output", accessor(values, kFloat, path[0] == 'r' ? 4 : 3)},
                                  {"interpolation", interpolation}}};
        animation["channels"] = {{{"sampler", 0}, {"target", {{"node", node}, {"path", path}}}}};
    }

    // Of the square's far corner.
    Vec3 cornerAt(double time) {
        const Mesh mesh = deserialiseMesh(serialiseMesh(read()));
        return moved(mesh.animation.transformsAt(time).at(mesh.animation.jointOfObject.at(1)), mesh.positions[3]);
    }
};

TEST_F(AnimatedGltf, EachKindOfInterpolationIsTheStandards) {
    for (const auto& [kind, values, expected] :
         {std::tuple("STEP", std::vector<float>{0, 0, 0, 8, 0, 0}, 0.0),
          std::tuple("LINEAR", std::vector<float>{0, 0, 0, 8, 0, 0}, 2.0),
          // 8 (3t² - 2t³), and the slope of 1 for 4 seconds times t (1 - t)², at t = 1/4.
          std::tuple("CUBICSPLINE", std::vector<float>{9, 9, 9, 0, 0, 0, 1, 0, 0, 0, 0, 0, 8, 0, 0, 9, 9, 9},
                     1.8125)}) {
        root.erase("animations");
        animate(0, "translation", {1, 5}, values, kind);
        EXPECT_EQ(cornerAt(2), Vec3(2 + expected, 2, 0)) << kind;
        EXPECT_EQ(cornerAt(-7), Vec3(2, 2, 0)) << kind;
        EXPECT_EQ(cornerAt(99), Vec3(10, 2, 0)) << kind;
    }
}

TEST_F(AnimatedGltf, AChildFollowsItsParentsAndARotationGoesTheShortWay) {
    root["nodes"] = json::parse(R"([{"children": [1], "translation": [0, 0, 5]}, {"children": [2], "scale": [2, 2, 2]},
                                    {"mesh": 0}])");
    const float half = std::sqrt(0.5F);
    animate(0, "rotation", {0, 1}, {0, 0, 0, 1, 0, 0, -half, -half});
    animate(2, "translation", {0, 1}, {0, 0, 0, 0, 0, 1});
    EXPECT_LT(glm::distance(cornerAt(0.5), Vec3(0, 4 * std::sqrt(2), 6)), 1e-6);
    EXPECT_EQ(read().animation.timeSpan(), Vec2(0, 1));
}

TEST_F(AnimatedGltf, ABrokenChannelIsAWarningAndTheRestPlay) {
    animate(0, "scale", {2, 1}, {1, 1, 1, 2, 2, 2});
    animate(0, "weights", {0}, {1, 1, 1});
    animate(0, "scale", {0, 1}, {1, 1, 1});
    animate(7, "scale", {0}, {1, 1, 1});
    animate(0, "translation", {0}, {0, 3, 0});
    animate(0, "translation", {0}, {0, 9, 0});
    root["animations"].push_back(json::parse(R"({"channels": [{"target": {"node": 0, "path": "scale"}}, 3]})"));
    EXPECT_EQ(cornerAt(0), Vec3(2, 5, 0));
    std::string said;
    for (const std::string& warning : read().warnings) said += warning;
    EXPECT_TRUE(mentions(said, {"a.gltf", "do not rise", "only a node's", "do not match", "node 7", "an earlier one"}));
}

TEST_F(Gltf, MorphTargetsRestAtTheirDefaultWeights) {
    primitive()["targets"] = {{{"POSITION", accessor<float>({0, 0, 0, 4, 0, 0, 0, 0, 0, 4, 0, 0}, kFloat, 3)}}};
    root["meshes"][0]["weights"] = {0.5};
    EXPECT_NEAR(boxOfMesh(read()).high.x, 4, 1e-6);
    root["nodes"][0]["weights"] = {1};
    EXPECT_NEAR(boxOfMesh(read()).high.x, 6, 1e-6);
}

TEST_F(Gltf, ASkinFollowsItsJointsAndNotItsNode) {
    primitive()["attributes"]["JOINTS_0"] = accessor(std::vector<uint8_t>(16), kByte, 4);
    primitive()["attributes"]["WEIGHTS_0"] =
        accessor<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, kFloat, 4);
    root["nodes"] = json::parse(R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]}, {"translation": [0, 0, 7]}])");
    root["scenes"][0]["nodes"] = {0, 1};
    root["skins"] = json::parse(R"([{"joints": [1]}])");
    EXPECT_EQ(boxOfMesh(read()).high, Vec3(2, 2, 7));
}

}  // namespace
}  // namespace bspwalk
