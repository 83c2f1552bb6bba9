#pragma once

#include <vector>

#include "paint/object_table.h"
#include "scene/pose.h"

namespace bspwalk {

// The file's own triangles for a z-buffer, indexed, with every vertex shared that the shading allows.
struct PlainModel {
    std::shared_ptr<const Scene> scene;
    Shading shading;
    std::vector<VertexPlace> places;
    std::vector<VertexLook> looks;
    std::vector<glm::vec3> texturePlaces;
    std::vector<VertexGlow> glows;
    std::vector<VertexOwner> owners;
    std::vector<uint32_t> indices;  // in file order, but the opaque triangles first
    size_t opaqueIndices = 0;
    // The one-sided triangles are the last of the opaque and the first of the rest.
    std::pair<size_t, size_t> oneSidedIndices;
};

PlainModel makePlainModel(const std::shared_ptr<const Scene>& scene, Shading shading, const Pose* pose = nullptr);

}  // namespace bspwalk
