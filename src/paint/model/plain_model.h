#pragma once

#include <vector>

#include "paint/model/object_table.h"
#include "scene/pose.h"

namespace bspwalk {

// The file's own triangles for a z-buffer, indexed, with every vertex shared that the shading allows.
struct PlainModel {
    std::shared_ptr<const Scene> scene;
    Shading shading;
    std::vector<VertexPlace> places;
    std::vector<VertexShading> looks;
    std::vector<glm::vec3> texturePlaces;
    std::vector<VertexEmission> emissions;
    std::vector<VertexOwner> owners;
    std::vector<uint32_t> indices;

    // Triangles that are drawn alike, in file order. The opaque ones come first.
    struct Run {
        bool isBlended;
        bool isOneSided;
        bool mayBeTextured;
        bool mayGlow;
        size_t firstIndex = 0;
        size_t endIndex = 0;
    };
    std::vector<Run> runs;

    // An Object is the triangles of one part that follow one another in a run.
    struct Object {
        glm::vec3 low;
        uint32_t firstIndex;
        glm::vec3 high;
        uint32_t indexCount;
    };
    std::vector<Object> objects;
};

PlainModel makePlainModel(const std::shared_ptr<const Scene>& scene, Shading shading, const Pose* pose = nullptr);

}  // namespace bspwalk
