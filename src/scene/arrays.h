#pragma once

#include "scene/scene.h"

namespace bspwalk {

// A model in the caller's own arrays.
struct MeshArrays {
    std::span<const Vec3> positions;
    std::span<const uint32_t> indices;         // into `positions`: the corners of each face in turn
    std::span<const uint32_t> cornerCounts{};  // for each face; with none, all are triangles
    // For each face, a number below the count of faces, which comes back as Surface::object. Faces of different objects
    // are never merged. With none, all are of object 0.
    std::span<const uint32_t> objects{};
};

// Copies the arrays. Throws Failure, naming the first entry that is wrong, or if no face has any area.
std::shared_ptr<const Scene> sceneFromArrays(const MeshArrays& arrays, const SceneOptions& options, Progress& progress);

}  // namespace bspwalk
