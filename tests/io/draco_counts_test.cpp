#include "io/gltf/draco_counts.h"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <gtest/gtest.h>

namespace bspwalk {
namespace {

constexpr int kTriangles = 200;

// A fan, whose counts take more than one byte each.
std::string encodedFan(int method, bool hasMetadata) {
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(kTriangles);
    const int position = builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32);
    for (int i = 0; i < kTriangles; ++i) {
        const std::array<float, 9> corners{0, 0, 0, float(i), 1, 0, float(i + 1), 1, 0};
        builder.SetAttributeValuesForFace(position, draco::FaceIndex(i), corners.data(), &corners[3], &corners[6]);
    }
    const auto mesh = builder.Finalize();
    if (hasMetadata) {
        auto metadata = std::make_unique<draco::GeometryMetadata>();
        metadata->AddEntryString("name", "fan");
        mesh->AddMetadata(std::move(metadata));
    }
    draco::Encoder encoder;
    encoder.SetEncodingMethod(method);
    draco::EncoderBuffer packed;
    EXPECT_TRUE(encoder.EncodeMeshToBuffer(*mesh, &packed).ok());
    return {packed.data(), packed.size()};
}

TEST(DracoCounts, AreThoseOfTheEncodedMesh) {
    for (const int method : {draco::MESH_SEQUENTIAL_ENCODING, draco::MESH_EDGEBREAKER_ENCODING}) {
        for (const bool hasMetadata : {false, true}) {
            const std::string bytes = encodedFan(method, hasMetadata);
            const DracoCounts counts = readDracoCounts(bytes);
            EXPECT_EQ(counts.triangles, kTriangles);
            EXPECT_EQ(counts.vertices, kTriangles + 2);
            const DracoCounts cutShort = readDracoCounts(bytes.substr(0, 14));
            EXPECT_EQ(cutShort.triangles, 0);
            EXPECT_EQ(cutShort.vertices, 0);
        }
    }
}

}  // namespace
}  // namespace bspwalk
