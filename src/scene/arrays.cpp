#include "scene/arrays.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/failure.h"
#include "scene/mesh_limits.h"

namespace bspwalk {
namespace {

void addPositions(Mesh& mesh, std::span<const Vec3> positions) {
    for (size_t i = 0; i < positions.size(); ++i) {
        if (!isWithinLimit(positions[i])) {
            throw Failure(
                fmt::format("position {} has a coordinate that is not a number within {:g}", i, kMaxCoordinate));
        }
    }
    mesh.positions.assign(positions.begin(), positions.end());
}

void addCorners(Mesh& mesh, std::span<const uint32_t> indices) {
    mesh.corners.reserve(indices.size());
    for (const uint32_t index : indices) {
        if (index >= mesh.positions.size()) {
            throw Failure(fmt::format("index {} is {}, but there are only {} positions", mesh.corners.size(), index,
                                      mesh.positions.size()));
        }
        mesh.corners.push_back({index});
    }
}

void addFaces(Mesh& mesh, const MeshArrays& arrays) {
    const size_t faces = arrays.cornerCounts.empty() ? arrays.indices.size() / 3 : arrays.cornerCounts.size();
    if (!arrays.objects.empty() && arrays.objects.size() != faces) {
        throw Failure(fmt::format("there are {} faces, but {} are given an object", faces, arrays.objects.size()));
    }
    size_t used = 0;
    for (size_t face = 0; face < faces; ++face) {
        const uint32_t count = arrays.cornerCounts.empty() ? 3 : arrays.cornerCounts[face];
        const uint32_t object = arrays.objects.empty() ? 0 : arrays.objects[face];
        if (count < 3 || count > kMaxCornersToAFace) {
            throw Failure(
                fmt::format("face {} has {} corners, and must have from 3 to {}", face, count, kMaxCornersToAFace));
        }
        if (object >= faces) {
            throw Failure(fmt::format("face {} is of object {}, which is not below the count of faces", face, object));
        }
        if (object >= mesh.objects.size()) mesh.objects.resize(object + 1);
        mesh.polygons.push_back({uint32_t(used), count, 0, object});
        used += count;
        if (used - 2 * (face + 1) > kMaxTriangles) {
            throw Failure(fmt::format("the faces make more than the limit of {} triangles", kMaxTriangles));
        }
    }
    if (used != arrays.indices.size()) {
        throw Failure(fmt::format("the faces take {} indices, but there are {}", used, arrays.indices.size()));
    }
}

}  // namespace

std::shared_ptr<const Scene> sceneFromArrays(const MeshArrays& arrays, const SceneOptions& options,
                                             Progress& progress) {
    if (std::max({arrays.positions.size(), arrays.indices.size(), arrays.cornerCounts.size()}) > kMaxVertices) {
        throw Failure(fmt::format("an array has more than the limit of {} entries", kMaxVertices));
    }
    Mesh mesh;
    addPositions(mesh, arrays.positions);
    addCorners(mesh, arrays.indices);
    addFaces(mesh, arrays);
    return makeScene(std::move(mesh), options, progress);
}

}  // namespace bspwalk
