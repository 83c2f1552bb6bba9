#include "io/gltf/gltf_deformation.h"

#include <fmt/format.h>

#include <algorithm>
#include "base/assertion.h"
#include "io/gltf/gltf_accessor.h"

namespace bspwalk {

void applyMorphTargets(GltfDocument& document, const tinygltf::Primitive& primitive, std::span<const double> weights,
                       GltfTriangles& triangles) {
    for (size_t target = 0; target < std::min(weights.size(), primitive.targets.size()); ++target) {
        for (const auto& [name, values] :
             {std::pair("POSITION", &triangles.positions), std::pair("NORMAL", &triangles.normals)}) {
            const auto found = primitive.targets[target].find(name);
            if (weights[target] == 0 || found == primitive.targets[target].end()) continue;
            BSPWALK_ASSERT(values->size() <= triangles.sources.size());
            const GltfAccessor offsets(document, found->second);
            for (size_t i = 0; i < values->size(); ++i) {
                if (triangles.sources[i] >= offsets.count()) {
                    throw Failure(fmt::format("morph target {} has fewer vertices than its primitive", target));
                }
                (*values)[i] += weights[target] * Vec3(offsets[triangles.sources[i]]);
            }
        }
    }
}

std::vector<Transform> jointsOfSkin(GltfDocument& document, int skin,
                                    const std::function<Transform(int)>& placeOfNode) {
    const tinygltf::Skin& source = GltfDocument::at(document.model().skins, skin, "skin");
    std::optional<GltfAccessor> bindings;
    if (source.inverseBindMatrices >= 0) bindings.emplace(document, source.inverseBindMatrices);
    if (bindings && (bindings->count() < source.joints.size() || bindings->components() != 16)) {
        throw Failure(fmt::format("skin {} has not a matrix for each of its joints", skin));
    }
    std::vector<Transform> joints;
    for (const int node : source.joints) {
        Transform binding(1);
        for (int column = 0; column < 4 && bindings; ++column) {
            binding[column] = bindings->column(joints.size(), column);
        }
        joints.push_back(placeOfNode(node) * binding);
    }
    return joints;
}

void applySkin(std::span<const Transform> joints, GltfTriangles& triangles) {
    BSPWALK_ASSERT(triangles.joints.size() == triangles.weights.size());
    size_t mirrored = 0;
    for (size_t vertex = 0; vertex < triangles.positions.size(); ++vertex) {
        Transform blend(0);
        double total = 0;
        for (size_t set = 0; set < triangles.joints.size(); ++set) {
            for (int i = 0; i < 4; ++i) {
                const double joint = triangles.joints[set][vertex][i];
                const double weight = triangles.weights[set][vertex][i];
                if (!(weight > 0)) continue;
                if (!(joint >= 0 && joint < double(joints.size()))) {
                    throw Failure(
                        fmt::format("a vertex follows joint {}, but its skin has only {}", joint, joints.size()));
                }
                blend += weight * joints[size_t(joint)];
                total += weight;
            }
        }
        if (total == 0) continue;
        blend /= total;
        mirrored += size_t{mirrors(blend)};
        triangles.positions[vertex] = moved(blend, triangles.positions[vertex]);
        if (!triangles.normals.empty()) triangles.normals[vertex] = turnedNormal(blend, triangles.normals[vertex]);
    }
    if (2 * mirrored > triangles.positions.size()) std::ranges::reverse(triangles.indices);
}

}  // namespace bspwalk
