#include "io/gltf/gltf_primitive.h"

#include <draco/compression/decode.h>
#include <fmt/core.h>

#include <algorithm>

#include "io/gltf/draco_counts.h"
#include "io/gltf/gltf_accessor.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

struct Channel {
    std::string name;
    std::vector<Vec3>* values;
};

std::vector<Channel> channelsOf(GltfTriangles& triangles, const glm::ivec2& uvSets) {
    return {{"POSITION", &triangles.positions},
            {"NORMAL", &triangles.normals},
            {fmt::format("TEXCOORD_{}", uvSets[0]), &triangles.uvs},
            {fmt::format("TEXCOORD_{}", uvSets[1]), &triangles.emissionUvs},
            {"COLOR_0", &triangles.colours}};
}

// Renumbers the indices from 0, and returns the old number of each. Many primitives may share one huge accessor.
std::vector<uint32_t> keepUsedVertices(std::vector<uint32_t>& indices) {
    std::vector<uint32_t> used = indices;
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
    if (!used.empty() && used.back() + 1 == used.size()) return used;
    for (uint32_t& index : indices) index = std::ranges::lower_bound(used, index) - used.begin();
    return used;
}

template <typename Read>
void readSkinning(const tinygltf::Primitive& primitive, GltfTriangles& triangles, const Read& read) {
    constexpr int kMaxSets = 8;
    for (int set = 0; set < kMaxSets; ++set) {
        const std::string joints = fmt::format("JOINTS_{}", set);
        const std::string weights = fmt::format("WEIGHTS_{}", set);
        if (!primitive.attributes.contains(joints) || !primitive.attributes.contains(weights)) return;
        triangles.joints.push_back(read(joints));
        triangles.weights.push_back(read(weights));
    }
}

GltfTriangles readPlain(GltfDocument& document, const tinygltf::Primitive& primitive, const glm::ivec2& uvSets) {
    const size_t vertices = GltfAccessor(document, primitive.attributes.at("POSITION")).count();
    std::optional<GltfAccessor> indices;
    if (primitive.indices >= 0) indices.emplace(document, primitive.indices);
    GltfTriangles triangles;
    for (size_t i = 0, count = countTriangles(document, primitive); i < count; ++i) {
        std::array<size_t, 3> places{3 * i, 3 * i + 1, 3 * i + 2};
        if (primitive.mode == TINYGLTF_MODE_TRIANGLE_STRIP) places = {i, i + 1 + i % 2, i + 2 - i % 2};
        if (primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN) places = {i + 1, i + 2, 0};
        for (const size_t place : places) {
            const double index = indices ? (*indices)[place].x : double(place);
            if (!(index >= 0 && index < double(std::min<size_t>(vertices, UINT32_MAX)))) {
                throw Failure(fmt::format("a face uses vertex {}, but its primitive has only {}", index, vertices));
            }
            triangles.indices.push_back(uint32_t(index));
        }
    }
    const std::vector<uint32_t>& used = triangles.sources = keepUsedVertices(triangles.indices);
    const auto accessorOf = [&](const std::string& name) {
        GltfAccessor accessor(document, primitive.attributes.at(name));
        if (accessor.count() < vertices) {
            throw Failure(
                fmt::format("a primitive has {} positions but only {} of {}", vertices, accessor.count(), name));
        }
        return accessor;
    };
    for (const auto& [name, values] : channelsOf(triangles, uvSets)) {
        if (!primitive.attributes.contains(name)) continue;
        const GltfAccessor accessor = accessorOf(name);
        for (const uint32_t vertex : used) {
            values->emplace_back(accessor[vertex]);
            if (values == &triangles.colours && accessor.components() == 4) {
                triangles.alphas.push_back(accessor[vertex].a);
            }
        }
    }
    readSkinning(primitive, triangles, [&](const std::string& name) {
        const GltfAccessor accessor = accessorOf(name);
        std::vector<glm::dvec4> values(used.size());
        for (size_t i = 0; i < used.size(); ++i) values[i] = accessor[used[i]];
        return values;
    });
    return triangles;
}

const tinygltf::Value* dracoExtensionOf(const tinygltf::Primitive& primitive) {
    const auto found = primitive.extensions.find("KHR_draco_mesh_compression");
    return found == primitive.extensions.end() ? nullptr : &found->second;
}

std::string_view dracoBytes(GltfDocument& document, const tinygltf::Value& extension) {
    if (!extension.Has("bufferView") || !extension.Has("attributes")) {
        throw Failure("a Draco primitive names no buffer view or no attributes");
    }
    return document.view(extension.Get("bufferView").GetNumberAsInt());
}

GltfTriangles readDraco(GltfDocument& document, const tinygltf::Primitive& primitive, const tinygltf::Value& extension,
                        const glm::ivec2& uvSets) {
    const std::string_view bytes = dracoBytes(document, extension);
    if (readDracoCounts(bytes).vertices > kMaxVertices) {
        throw Failure("its Draco data has " + moreThan(kMaxVertices, "vertices"));
    }
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) throw Failure("its Draco data is damaged: " + printable(decoded.status().error_msg_string()));
    const draco::Mesh& mesh = *decoded.value();

    GltfTriangles triangles;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex& point : mesh.face(face)) triangles.indices.push_back(point.value());
    }
    const std::vector<uint32_t>& used = triangles.sources = keepUsedVertices(triangles.indices);
    if (!used.empty() && used.back() >= mesh.num_points()) {
        throw Failure("its Draco data is damaged: a face uses a missing point");
    }
    const auto attributeOf = [&](const std::string& name) {
        const tinygltf::Value& ids = extension.Get("attributes");
        return ids.Has(name) ? mesh.GetAttributeByUniqueId(ids.Get(name).GetNumberAsInt()) : nullptr;
    };
    for (const auto& [name, values] : channelsOf(triangles, uvSets)) {
        const draco::PointAttribute* attribute = attributeOf(name);
        if (attribute == nullptr || !primitive.attributes.contains(name)) continue;
        // The accessor says whether whole numbers are fractions; Draco's own flag may or may not agree.
        const tinygltf::Accessor& accessor =
            GltfDocument::at(document.model().accessors, primitive.attributes.at(name), "accessor");
        const bool isSigned = accessor.componentType == TINYGLTF_COMPONENT_TYPE_BYTE ||
                              accessor.componentType == TINYGLTF_COMPONENT_TYPE_SHORT;
        const double scale =
            accessor.normalized && !attribute->normalized() && draco::IsDataTypeIntegral(attribute->data_type())
                ? std::ldexp(1, 8 * draco::DataTypeLength(attribute->data_type()) - isSigned) - 1
                : 1;
        for (const uint32_t point : used) {
            glm::vec4 value(0);
            const draco::AttributeValueIndex place = attribute->mapped_index(draco::PointIndex(point));
            if (place.value() >= attribute->size()) throw Failure("its Draco data is damaged: a point has no value");
            attribute->ConvertValue<float>(place, 4, &value.x);
            values->push_back(Vec3(value) / scale);
            if (values == &triangles.colours && attribute->num_components() == 4) {
                triangles.alphas.push_back(value.a / scale);
            }
        }
    }
    // Weights are used only as shares of their sum, so it does not matter whether they are whole numbers.
    readSkinning(primitive, triangles, [&](const std::string& name) {
        const draco::PointAttribute* attribute = attributeOf(name);
        std::vector<glm::dvec4> values(used.size(), glm::dvec4(0));
        for (size_t i = 0; i < used.size() && attribute != nullptr; ++i) {
            const draco::AttributeValueIndex place = attribute->mapped_index(draco::PointIndex(used[i]));
            if (place.value() < attribute->size()) attribute->ConvertValue<double>(place, 4, &values[i].x);
        }
        return values;
    });
    if (triangles.positions.size() != used.size()) throw Failure("its Draco data has no positions");
    return triangles;
}

}  // namespace

size_t countTriangles(GltfDocument& document, const tinygltf::Primitive& primitive) {
    const auto positions = primitive.attributes.find("POSITION");
    if (positions == primitive.attributes.end()) return 0;
    if (const tinygltf::Value* draco = dracoExtensionOf(primitive);
        draco != nullptr && primitive.mode >= TINYGLTF_MODE_TRIANGLES) {
        // Damaged data counts as one, so that the decoder is reached and says what is wrong.
        return std::max<size_t>(readDracoCounts(dracoBytes(document, *draco)).triangles, 1);
    }
    const size_t corners = GltfDocument::at(document.model().accessors,
                                            primitive.indices >= 0 ? primitive.indices : positions->second, "accessor")
                               .count;
    if (primitive.mode == TINYGLTF_MODE_TRIANGLES) return corners / 3;
    return primitive.mode == TINYGLTF_MODE_TRIANGLE_STRIP || primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN
               ? std::max<size_t>(corners, 2) - 2
               : 0;
}

GltfTriangles readTriangles(GltfDocument& document, const tinygltf::Primitive& primitive, const glm::ivec2& uvSets) {
    const tinygltf::Value* draco = dracoExtensionOf(primitive);
    return draco == nullptr ? readPlain(document, primitive, uvSets) : readDraco(document, primitive, *draco, uvSets);
}

}  // namespace bspwalk
