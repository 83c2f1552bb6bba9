#include "io/assimp/assimp_reader.h"

#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <fmt/core.h>

#include <assimp/Importer.hpp>

#include "geometry/polyhedron.h"
#include "io/assimp/assimp_materials.h"
#include "io/assimp/exact_places.h"
#include "io/serialised_mesh.h"
#include "scene/mesh_limits.h"
#include "system/child_process.h"
#include "system/encodings.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

Vec3 vectorOf(const aiVector3D& v) { return {v.x, v.y, v.z}; }

Transform transformOfNode(const aiNode& node) {
    const aiMatrix4x4& m = node.mTransformation;
    return transformOf({m.a1, m.b1, m.c1}, {m.a2, m.b2, m.c2}, {m.a3, m.b3, m.c3}, {m.a4, m.b4, m.c4});
}

class AssimpScene {
public:
    AssimpScene(const aiScene& scene, const ExactPlaces& places, const Path& path, const FileScope& scope)
        : scene_(scene),
          places_(places),
          path_(path),
          files_(scope),
          materials_(scene, path, files_, mesh_, warnings_) {}

    Mesh read() {
        readConventions();
        // The root is Assimp's own, and only turns and scales the file to its conventions.
        place(*scene_.mRootNode, Transform(1), 0);
        if (mesh_.polygons.empty()) throw Failure("no faces, only points or lines; export it as a polygon mesh");
        if (!mesh_.colours.empty()) mesh_.colours.resize(mesh_.positions.size(), glm::vec3(-1));
        mesh_.warnings = warnings_.list();
        mesh_.sideFiles = files_.filesRead();
        return std::move(mesh_);
    }

private:
    void readConventions() {
        const std::string extension = extensionOf(path_);
        if (extension == ".3ds") mesh_.up = UpAxis::Z;
        if (extension == ".dae") {
            const Transform root = transformOfNode(*scene_.mRootNode);
            mesh_.up = std::abs(root[2].y) > std::abs(root[1].y) ? UpAxis::Z : UpAxis::Y;
            // The float is taken for the shortest number that gives it, so that 0.3048 is a foot exactly.
            mesh_.metresToAUnit = std::stod(fmt::format("{}", float(glm::length(Vec3(root[0])))));
        }
        if (extension == ".fbx" && scene_.mMetaData != nullptr) {
            int32_t axis = 1;
            scene_.mMetaData->Get("UpAxis", axis);
            mesh_.up = axis == 2 ? UpAxis::Z : UpAxis::Y;
            // The type of UnitScaleFactor differs between Assimp's versions.
            float centimetres = 1;
            double precisely = 0;
            scene_.mMetaData->Get("UnitScaleFactor", centimetres);
            mesh_.metresToAUnit = (scene_.mMetaData->Get("UnitScaleFactor", precisely) ? precisely : centimetres) / 100;
        }
        mesh_.untrustedFile = nameOf(path_);
    }

    void place(const aiNode& node, const Transform& transform, int depth) {
        if (depth > kMaxNodeDepth) {
            throw Failure(fmt::format("its nodes nest deeper than the limit of {}", kMaxNodeDepth));
        }
        const std::string_view name = node.mName.C_Str();
        if (name.starts_with(kInvisibleMark)) return;
        if (node.mNumMeshes > 0) {
            mesh_.objects.push_back(
                printableName(name.starts_with('<') ? scene_.mMeshes[node.mMeshes[0]]->mName.C_Str() : name));
        }
        for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) add(*scene_.mMeshes[index], transform);
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
            place(*child, transform * places_.placement(transformOfNode(*child)), depth + 1);
        }
    }

    void addVertices(const aiMesh& source, const Transform& transform, const aiVector3D* uvs) {
        if (mesh_.positions.size() + source.mNumVertices > kMaxVertices) {
            throw Failure(moreThan(kMaxVertices, "vertices"));
        }
        if (source.HasVertexColors(0)) mesh_.colours.resize(mesh_.positions.size(), glm::vec3(-1));
        for (unsigned i = 0; i < source.mNumVertices; ++i) {
            if (!isWithinLimit(
                    mesh_.positions.emplace_back(moved(transform, places_.position(vectorOf(source.mVertices[i])))))) {
                throw Failure(fmt::format("a vertex is not a number within the limit of {:g}", kMaxCoordinate));
            }
            if (source.HasNormals()) mesh_.normals.emplace_back(turnedNormal(transform, vectorOf(source.mNormals[i])));
            if (uvs != nullptr) {
                mesh_.uvs.push_back(std::isfinite(uvs[i].x + uvs[i].y) ? glm::vec2(uvs[i].x, uvs[i].y) : glm::vec2(0));
            }
            if (!source.HasVertexColors(0)) continue;
            const aiColor4D& colour = source.mColors[0][i];
            const glm::vec3 given(colour.r, colour.g, colour.b);
            mesh_.colours.push_back(std::isfinite(given.r + given.g + given.b) ? glm::clamp(given, 0.0F, 1.0F)
                                                                               : glm::vec3(-1));
        }
    }

    void add(const aiMesh& source, const Transform& transform) {
        const AssimpMaterials::Use& use = materials_.use(source.mMaterialIndex);
        const bool hasUvs = mesh_.materials[use.material].texture >= 0 && source.HasTextureCoords(0);
        const Mesh::Corner first{uint32_t(mesh_.positions.size()), uint32_t(mesh_.uvs.size()),
                                 uint32_t(mesh_.normals.size())};
        addVertices(source, transform,
                    hasUvs ? source.mTextureCoords[source.HasTextureCoords(use.uvSet) ? use.uvSet : 0] : nullptr);
        const bool isMirrored = mirrors(transform);
        bool hasLines = source.mNumFaces == 0;
        for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
            const unsigned count = face.mNumIndices;
            hasLines |= count < 3;
            if (count < 3) continue;
            if (count > kMaxCornersToAFace) throw Failure("a face has " + moreThan(kMaxCornersToAFace, "corners"));
            if ((triangles_ += count - 2) > kMaxTriangles) {
                throw Failure(moreThan(kMaxTriangles, "triangles, counted after instancing"));
            }
            mesh_.polygons.push_back(
                {uint32_t(mesh_.corners.size()), count, use.material, uint32_t(mesh_.objects.size() - 1)});
            for (unsigned k = 0; k < count; ++k) {
                const unsigned vertex = face.mIndices[isMirrored ? count - 1 - k : k];
                if (vertex >= source.mNumVertices) {
                    throw Failure(
                        fmt::format("a face uses vertex {}, but its mesh has only {}", vertex, source.mNumVertices));
                }
                mesh_.corners.push_back({first.position + vertex, hasUvs ? first.uv + vertex : Mesh::kNone,
                                         source.HasNormals() ? first.normal + vertex : Mesh::kNone});
            }
        }
        if (hasLines) warnings_.add(nameOf(path_), "points and lines are not drawn, and were skipped");
    }

    const aiScene& scene_;
    const ExactPlaces& places_;
    const Path& path_;
    Mesh mesh_;
    Warnings warnings_;
    SideFiles files_;
    AssimpMaterials materials_;
    size_t triangles_ = 0;
};

std::string importAndSerialise(std::string bytes, const Path& path, const FileScope& scope) {
    const std::string extension = extensionOf(path);
    // Assimp stumbles on a byte-order mark, and on UTF-16.
    if (bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        bytes = decodeText(bytes).value_or(bytes);
        bytes.erase(0, bytes.find_first_not_of(' '));
    }
    ExactPlaces places;
    if (std::optional<std::string> rewritten = withTokens(bytes, extension, places)) bytes = std::move(*rewritten);
    Assimp::Importer importer;
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, false);
    const aiScene* scene =
        importer.ReadFileFromMemory(bytes.data(), bytes.size(), aiProcess_TransformUVCoords, extension.c_str() + 1);
    if (scene != nullptr && scene->mRootNode != nullptr) {
        return serialiseMesh(AssimpScene(*scene, places, path, scope).read());
    }
    std::string cause = importer.GetErrorString();
    if (cause.find("bad_alloc") != cause.npos) throw std::bad_alloc();
    // Assimp makes up a name for a file that it reads from memory.
    const std::string madeUp = "$$$___magic___$$$" + extension;
    if (const size_t at = cause.find(madeUp); at != cause.npos) {
        cause.replace(at, madeUp.size(), path.filename().string());
    }
    throw Failure("Assimp could not read it: " + std::string(trim(cause)));
}

}  // namespace

Mesh readWithAssimp(std::string bytes, const Path& path, Progress& progress, const FileScope& scope) {
    const ProcessLimits limits{kAssimpSeconds + double(bytes.size() >> 20U), kMaxAssimpBytes};
    return aboutFile(path, [&] {
        return deserialiseMesh(runInChildProcess(
            "Assimp", [&] { return importAndSerialise(std::move(bytes), path, scope); }, limits, progress));
    });
}

}  // namespace bspwalk
