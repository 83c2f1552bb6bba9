#pragma once

#include "io/gltf/gltf_document.h"
#include "scene/animation.h"
#include "system/warnings.h"

namespace bspwalk {

// Reads the channels of all of a file's animations, which play together. Where two move the same thing, the first
// does. A channel that is broken is a warning, and leaves its node at rest.
class GltfAnimation {
public:
    GltfAnimation(GltfDocument& document, const std::string& fileName, Animation& animation, Warnings& warnings);

    // Adds a joint for a node if it is animated, and returns its number.
    std::optional<int> addJoint(int node, int parent, const Transform& between);

private:
    void addChannel(const GltfDocument::Channel& channel);
    KeyTrack readTrack(const GltfDocument::Channel& sampler, int components);

    GltfDocument& document_;
    Animation& animation_;
    std::map<int, std::array<int, 3>> tracksOfNodes_;
    size_t values_ = 0;
};

// Returns a node's translation, rotation and scale.
std::array<glm::dvec4, 3> quantitiesOf(const tinygltf::Node& node);

}  // namespace bspwalk
