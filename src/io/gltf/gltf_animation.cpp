#include "io/gltf/gltf_animation.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/assertion.h"
#include "io/gltf/gltf_accessor.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk {

GltfAnimation::GltfAnimation(GltfDocument& document, const std::string& fileName, Animation& animation,
                             Warnings& warnings)
    : document_(document), animation_(animation) {
    for (const GltfDocument::Channel& channel : document.channels()) {
        try {
            addChannel(channel);
        } catch (const Failure& failure) {
            warnings.add(fileName, std::string("part of an animation is not played: ") + failure.what());
        }
    }
    const auto isSkinned = [](const tinygltf::Node& node) { return node.skin >= 0; };
    if (!document.channels().empty() && std::ranges::any_of(document.model().nodes, isSkinned)) {
        warnings.add(fileName, "skins are not bent by their animations");
    }
}

void GltfAnimation::addChannel(const GltfDocument::Channel& channel) {
    constexpr std::array<std::string_view, 3> kPaths{"translation", "rotation", "scale"};
    const size_t quantity = std::ranges::find(kPaths, channel.path) - kPaths.begin();
    if (quantity == kPaths.size()) throw Failure("only a node's translation, rotation and scale can change");
    if (GltfDocument::at(document_.model().nodes, channel.node, "node").matrix.size() == 16) {
        throw Failure("its node is placed by a matrix");
    }
    const auto known = tracksOfNodes_.find(channel.node);
    if (known != tracksOfNodes_.end() && known->second[quantity] >= 0) {
        throw Failure("an earlier one moves the same node");
    }
    animation_.tracks.push_back(readTrack(channel, quantity == Joint::Rotation ? 4 : 3));
    tracksOfNodes_.try_emplace(channel.node, Joint().tracks).first->second[quantity] =
        int(animation_.tracks.size() - 1);
}

KeyTrack GltfAnimation::readTrack(const GltfDocument::Channel& sampler, int components) {
    KeyTrack track;
    if (sampler.interpolation == "STEP") track.kind = KeyTrack::Kind::Step;
    if (sampler.interpolation == "CUBICSPLINE") track.kind = KeyTrack::Kind::Spline;
    const GltfAccessor times(document_, sampler.input);
    const GltfAccessor values(document_, sampler.output);
    BSPWALK_ASSERT(values_ <= kMaxKeys);
    if (values.count() > kMaxKeys - values_) throw Failure(moreThan(kMaxKeys, "keys"));
    if (times.count() == 0 || times.count() > values.count() || values.components() != components ||
        values.count() != times.count() * (track.kind == KeyTrack::Kind::Spline ? 3 : 1)) {
        throw Failure("its times and its values do not match");
    }
    values_ += values.count();
    for (size_t i = 0; i < times.count(); ++i) {
        const double time = times[i].x;
        if (!(time >= (i == 0 ? -kMaxTime : track.times.back()) && time <= kMaxTime)) {
            throw Failure("its times do not rise");
        }
        track.times.push_back(time);
    }
    for (size_t i = 0; i < values.count(); ++i) {
        if (!(glm::length(track.values.emplace_back(values[i])) <= kMaxCoordinate)) {
            throw Failure(fmt::format("a value is not a number within the limit of {:g}", kMaxCoordinate));
        }
    }
    return track;
}

std::optional<int> GltfAnimation::addJoint(int node, int parent, const Transform& between) {
    BSPWALK_ASSERT(parent < std::ssize(animation_.joints));
    const auto known = tracksOfNodes_.find(node);
    if (known == tracksOfNodes_.end()) return std::nullopt;
    if (animation_.joints.size() == kMaxJoints) throw Failure(moreThan(kMaxJoints, "animated nodes"));
    animation_.joints.push_back({parent, between, quantitiesOf(document_.model().nodes[node]), known->second});
    return int(animation_.joints.size() - 1);
}

std::array<glm::dvec4, 3> quantitiesOf(const tinygltf::Node& node) {
    std::array<glm::dvec4, 3> quantities = Joint().atRest;
    glm::dvec4* quantity = quantities.data();
    for (const std::vector<double>* given : {&node.translation, &node.rotation, &node.scale}) {
        std::copy_n(given->begin(), std::min<size_t>(4, given->size()), &quantity++->x);
    }
    return quantities;
}

}  // namespace bspwalk
