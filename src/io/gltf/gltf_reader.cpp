#include "io/gltf/gltf_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/mat4x4.hpp>

#include "geometry/polyhedron.h"
#include "io/gltf/gltf_accessor.h"
#include "io/gltf/gltf_animation.h"
#include "io/gltf/gltf_deformation.h"
#include "io/gltf/gltf_materials.h"
#include "io/gltf/gltf_primitive.h"
#include "io/json/json_file.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

Transform localMatrixOf(const tinygltf::Node& node) {
    if (node.matrix.size() != 16) {
        const auto [translation, rotation, scale] = quantitiesOf(node);
        return composeTransform(translation, rotation, scale);
    }
    Transform matrix;
    for (int i = 0; i < 16; ++i) matrix[i / 4][i % 4] = node.matrix[i];
    return matrix;
}

class GltfScene {
public:
    GltfScene(GltfDocument& document, const Path& path, Progress& progress)
        : document_(document),
          model_(document.model()),
          path_(path),
          progress_(progress),
          materials_(document, path, mesh_, warnings_),
          animation_(document, nameOf(path), mesh_.animation, warnings_) {}

    Mesh read() {
        mesh_.up = UpAxis::Y;
        mesh_.metresToAUnit = 1;
        mesh_.untrustedFile = nameOf(path_);
        mesh_.materials[0].isOneSided = true;
        const std::vector<int> roots = findRoots();
        Weight total;
        for (const int root : roots) total += weigh(root, 0);
        if (total.triangles > kMaxTriangles) {
            throw Failure(moreThan(kMaxTriangles, "triangles, counted after instancing"));
        }
        if (total.nodes > kMaxTriangles) throw Failure(moreThan(kMaxTriangles, "nodes, counted after instancing"));
        expected_ = total.triangles;
        for (const int root : roots) place(root, Transform(1), -1, Transform(1));
        if (mesh_.polygons.empty()) {
            throw Failure(skippedLines_ ? "no faces, only points or lines" : "no faces: its scene holds no mesh");
        }
        if (!mesh_.colours.empty()) mesh_.colours.resize(mesh_.positions.size(), glm::vec3(-1));
        if (!mesh_.emissionUvs.empty()) mesh_.emissionUvs.resize(mesh_.uvs.size());
        mesh_.warnings = warnings_.list();
        return std::move(mesh_);
    }

private:
    // In doubles, because nodes that share children can multiply past any integer.
    struct Weight {
        double triangles = 0;
        double nodes = 0;
        int depth = 0;

        void operator+=(const Weight& other) {
            *this = {triangles + other.triangles, nodes + other.nodes, std::max(depth, other.depth)};
        }
    };

    std::vector<int> findRoots() const {
        if (!model_.scenes.empty() || model_.defaultScene >= 0) {
            return GltfDocument::at(model_.scenes, std::max(model_.defaultScene, 0), "scene").nodes;
        }
        std::vector<bool> isChild(model_.nodes.size());
        for (const tinygltf::Node& node : model_.nodes) {
            for (const int child : node.children) {
                isChild[&GltfDocument::at(model_.nodes, child, "node") - model_.nodes.data()] = true;
            }
        }
        std::vector<int> roots;
        for (int node = 0; node < std::ssize(isChild); ++node) {
            if (!isChild[node]) roots.push_back(node);
        }
        return roots;
    }

    // The accessors of EXT_mesh_gpu_instancing, for translation, rotation and scale.
    std::array<std::optional<GltfAccessor>, 3> instancesOf(const tinygltf::Node& node, size_t& count) {
        std::array<std::optional<GltfAccessor>, 3> accessors;
        const auto extension = node.extensions.find("EXT_mesh_gpu_instancing");
        count = SIZE_MAX;
        for (size_t i = 0; i < 3 && extension != node.extensions.end() && extension->second.Has("attributes"); ++i) {
            const tinygltf::Value& attributes = extension->second.Get("attributes");
            const char* name = std::array{"TRANSLATION", "ROTATION", "SCALE"}[i];
            if (attributes.Has(name)) {
                count = std::min(count, accessors[i].emplace(document_, attributes.Get(name).GetNumberAsInt()).count());
            }
        }
        if (count == SIZE_MAX) count = 1;
        return accessors;
    }

    double trianglesOf(int mesh) {
        const auto [known, isNew] = meshTriangles_.try_emplace(mesh, 0);
        for (size_t i = 0; isNew && i < GltfDocument::at(model_.meshes, mesh, "mesh").primitives.size(); ++i) {
            const tinygltf::Primitive& primitive = model_.meshes[mesh].primitives[i];
            known->second += double(countTriangles(document_, primitive));
            skippedLines_ |= primitive.mode < TINYGLTF_MODE_TRIANGLES;
            if (primitive.mode < TINYGLTF_MODE_TRIANGLES) {
                warnings_.add(nameOf(path_), "points and lines are not drawn, and were skipped");
            }
        }
        return known->second;
    }

    Weight weigh(int index, int depth) {
        const tinygltf::Node& node = GltfDocument::at(model_.nodes, index, "node");
        const auto [known, isNew] = weights_.try_emplace(index);
        if (!isNew && known->second.nodes == 0) throw Failure(fmt::format("node {} is its own ancestor", index));
        if (depth + known->second.depth > kMaxNodeDepth) {
            throw Failure(fmt::format("its nodes nest deeper than the limit of {}", kMaxNodeDepth));
        }
        if (!isNew) return known->second;
        size_t instances = 0;
        instancesOf(node, instances);
        Weight weight{0, 1};
        if (node.mesh >= 0) weight.triangles = double(instances) * trianglesOf(node.mesh);
        if (weight.triangles > 0) weight.nodes = double(instances) * double(model_.meshes[node.mesh].primitives.size());
        for (const int child : node.children) weight += weigh(child, depth + 1);
        ++weight.depth;
        return known->second = weight;
    }

    // `between` runs from the parent to the nearest joint above.
    void place(int index, const Transform& parent, int joint, Transform between) {
        const tinygltf::Node& node = model_.nodes[index];
        if (weights_[index].triangles == 0) return;
        const Transform matrix = parent * localMatrixOf(node);
        const std::optional<int> ownJoint = animation_.addJoint(index, joint, between);
        joint = ownJoint.value_or(joint);
        between = ownJoint ? Transform(1) : between * localMatrixOf(node);
        size_t count = 0;
        const auto [translations, rotations, scales] = instancesOf(node, count);
        for (size_t i = 0; i < count && node.mesh >= 0 && trianglesOf(node.mesh) > 0; ++i) {
            const tinygltf::Mesh& mesh = model_.meshes[node.mesh];
            mesh_.objects.push_back(printableName(node.name.empty() ? mesh.name : node.name));
            if (joint >= 0 && node.skin < 0) {
                mesh_.animation.jointOfObject.resize(mesh_.objects.size(), -1);
                mesh_.animation.jointOfObject.back() = joint;
            }
            const Transform own = composeTransform(translations ? Vec3((*translations)[i]) : Vec3(0),
                                                   rotations ? (*rotations)[i] : glm::dvec4(0, 0, 0, 1),
                                                   scales ? Vec3((*scales)[i]) : Vec3(1));
            for (const tinygltf::Primitive& primitive : mesh.primitives) addDeformed(primitive, node, matrix * own);
        }
        for (const int child : node.children) place(child, matrix, joint, between);
    }

    const GltfTriangles& decode(const tinygltf::Primitive& primitive) {
        const auto [known, isNew] = decoded_.try_emplace(&primitive);
        if (isNew && countTriangles(document_, primitive) > 0) {
            const GltfMaterials::Use& use = materials_.use(primitive.material);
            known->second = readTriangles(document_, primitive, {use.uvSet, use.emission.uvSet});
        }
        return known->second;
    }

    Transform placeOfNode(int index) {
        if (parents_.empty()) {
            parents_.assign(model_.nodes.size(), -1);
            for (int node = 0; node < std::ssize(parents_); ++node) {
                for (const int child : model_.nodes[node].children) {
                    if (child >= 0 && child < std::ssize(parents_)) parents_[child] = node;
                }
            }
        }
        Transform matrix = localMatrixOf(GltfDocument::at(model_.nodes, index, "node"));
        for (int depth = 0; (index = parents_[index]) >= 0; ++depth) {
            if (depth > kMaxNodeDepth) {
                throw Failure(fmt::format("its nodes nest deeper than the limit of {}", kMaxNodeDepth));
            }
            matrix = localMatrixOf(model_.nodes[index]) * matrix;
        }
        return matrix;
    }

    // A skinned mesh is placed by its joints, and not by its own node.
    void addDeformed(const tinygltf::Primitive& primitive, const tinygltf::Node& node, const Transform& matrix) {
        const std::vector<double>& weights = node.weights.empty() ? model_.meshes[node.mesh].weights : node.weights;
        const bool isSkinned = node.skin >= 0 && !decode(primitive).joints.empty();
        if (weights.empty() && !isSkinned) return add(primitive, decode(primitive), matrix);
        GltfTriangles part = decode(primitive);
        applyMorphTargets(document_, primitive, weights, part);
        if (isSkinned) {
            const auto [known, isNew] = skins_.try_emplace(node.skin);
            if (isNew) {
                known->second = jointsOfSkin(document_, node.skin, [&](int joint) { return placeOfNode(joint); });
            }
            applySkin(known->second, part);
        }
        add(primitive, part, isSkinned ? Transform(1) : matrix);
    }

    void add(const tinygltf::Primitive& primitive, const GltfTriangles& part, const Transform& matrix) {
        if (part.indices.empty()) return;
        const GltfMaterials::Use& use = materials_.use(primitive.material);
        if (mesh_.polygons.size() + part.indices.size() / 3 > kMaxTriangles) {
            throw Failure(moreThan(kMaxTriangles, "triangles, counted after instancing"));
        }
        progress_.report(std::min(1.0, double(mesh_.polygons.size()) / expected_));

        const Mesh::Corner first{uint32_t(mesh_.positions.size()), uint32_t(mesh_.uvs.size()),
                                 uint32_t(mesh_.normals.size())};
        for (const Vec3& position : part.positions) {
            if (!isWithinLimit(mesh_.positions.emplace_back(moved(matrix, position)))) {
                throw Failure(fmt::format("a vertex is not a number within the limit of {:g}", kMaxCoordinate));
            }
        }
        // Which way a normal points is settled later, by its face.
        for (const Vec3& normal : part.normals) mesh_.normals.emplace_back(turnedNormal(matrix, normal));
        for (const Vec3& uv : part.uvs) mesh_.uvs.push_back(use.place(uv));
        if (!part.emissionUvs.empty()) mesh_.emissionUvs.resize(first.uv);
        for (const Vec3& uv : part.emissionUvs) mesh_.emissionUvs.push_back(use.emission.place(uv));
        mesh_.uvs.resize(std::max(mesh_.uvs.size(), mesh_.emissionUvs.size()));
        const bool hasUvs = mesh_.uvs.size() > first.uv;
        if (!part.colours.empty()) mesh_.colours.resize(first.position, glm::vec3(-1));
        for (const Vec3& colour : part.colours) mesh_.colours.push_back(toDisplayColour(colour));

        const bool mirrored = mirrors(matrix);
        for (size_t i = 0; i < part.indices.size(); i += 3) {
            const auto alpha = [&](size_t k) { return part.alphas.empty() ? 1 : part.alphas[part.indices[i + k]]; };
            const uint32_t material = materials_.withVertexAlpha(use, (alpha(0) + alpha(1) + alpha(2)) / 3);
            mesh_.polygons.push_back({uint32_t(mesh_.corners.size()), 3, material, uint32_t(mesh_.objects.size() - 1)});
            for (size_t k = 0; k < 3; ++k) {
                const uint32_t vertex = part.indices[i + (mirrored ? 2 - k : k)];
                mesh_.corners.push_back({first.position + vertex, hasUvs ? first.uv + vertex : Mesh::kNone,
                                         part.normals.empty() ? Mesh::kNone : first.normal + vertex});
            }
        }
    }

    GltfDocument& document_;
    const tinygltf::Model& model_;
    const Path& path_;
    Progress& progress_;
    Mesh mesh_;
    Warnings warnings_;
    GltfMaterials materials_;
    GltfAnimation animation_;
    std::map<int, Weight> weights_;  // a node that is still being weighed has none
    std::map<int, double> meshTriangles_;
    std::map<const tinygltf::Primitive*, GltfTriangles> decoded_;
    std::vector<int> parents_;  // of the nodes, once a skin needs them
    std::map<int, std::vector<Transform>> skins_;
    double expected_ = 1;
    bool skippedLines_ = false;
};

}  // namespace

Mesh readGltf(std::string bytes, const Path& path, Progress& progress, const FileScope& scope) {
    return aboutJsonFile(path, [&] {
        SideFiles files(scope);
        GltfDocument document(std::move(bytes), path, files);
        Mesh mesh = GltfScene(document, path, progress).read();
        mesh.sideFiles = files.filesRead();
        return mesh;
    });
}

}  // namespace bspwalk
