#include "io/serialised_mesh.h"

#include <algorithm>

#include "base/serialise.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

// The desktop serialises for the browser, whose pointers are shorter. These types hold none, so their layouts match.
static_assert(sizeof(Mesh::Corner) == 12 && sizeof(Mesh::Polygon) == 24 && sizeof(Box) == 48 && sizeof(Joint) == 248);

bool areFacesSound(const Mesh& mesh) {
    const auto isSoundCorner = [&](const Mesh::Corner& corner) {
        return corner.position < mesh.positions.size() && (corner.uv == Mesh::kNone || corner.uv < mesh.uvs.size()) &&
               (corner.normal == Mesh::kNone || corner.normal < mesh.normals.size());
    };
    size_t corners = 0;
    const auto isSoundPolygon = [&](const Mesh::Polygon& polygon) {
        return polygon.cornerCount >= 3 && size_t{polygon.firstCorner} + polygon.cornerCount <= mesh.corners.size() &&
               (corners += polygon.cornerCount) <= mesh.corners.size() && polygon.material < mesh.materials.size() &&
               polygon.object < mesh.objects.size();
    };
    return std::ranges::all_of(mesh.positions, isWithinLimit) && std::ranges::all_of(mesh.corners, isSoundCorner) &&
           std::ranges::all_of(mesh.polygons, isSoundPolygon) &&
           (mesh.colours.empty() || mesh.colours.size() == mesh.positions.size());
}

bool areLooksSound(const Mesh& mesh) {
    const auto isSoundMaterial = [&](const Material& material) {
        return std::max(material.texture, material.emissionTexture) < std::ssize(mesh.textures) &&
               std::max({material.wraps[0], material.wraps[1], material.emissionWraps[0], material.emissionWraps[1]}) <=
                   Wrap::Mirror;
    };
    const auto isSoundImage = [](const Image& image) {
        return image.width > 0 && image.height > 0 && image.pixels.size() == size_t{4} * image.width * image.height;
    };
    return std::ranges::all_of(mesh.materials, isSoundMaterial) && std::ranges::all_of(mesh.textures, isSoundImage) &&
           (!mesh.up || mesh.up == UpAxis::Y || mesh.up == UpAxis::Z);
}

bool areFactsSound(const Facts& facts, size_t objects) {
    const auto isSound = [&](const auto& thing) {
        return thing.storey < std::ssize(facts.storeys) &&
               std::ranges::all_of(thing.propertySets, [&](uint32_t set) { return set < facts.propertySets.size(); });
    };
    return (facts.elements.empty() || facts.elements.size() == objects) &&
           std::ranges::all_of(facts.elements, isSound) && std::ranges::all_of(facts.rooms, isSound);
}

bool isAnimationSound(const Animation& animation) {
    const auto isSoundTrack = [](const KeyTrack& track) {
        return !track.times.empty() && std::ranges::is_sorted(track.times) &&
               track.values.size() == track.times.size() * (track.kind == KeyTrack::Kind::Spline ? 3 : 1);
    };
    const auto isSoundJoint = [&](const Joint& joint) {
        return joint.parent < &joint - animation.joints.data() &&
               std::ranges::max(joint.tracks) < std::ssize(animation.tracks);
    };
    return std::ranges::all_of(animation.tracks, isSoundTrack) && std::ranges::all_of(animation.joints, isSoundJoint) &&
           std::ranges::all_of(animation.jointOfObject, [&](int one) { return one < std::ssize(animation.joints); });
}

}  // namespace

std::string serialiseMesh(const Mesh& mesh) {
    Serialiser serialiser;
    serialiser.bytes = kSerialisedMeshMark;
    serialiser(mesh);
    return std::move(serialiser.bytes);
}

Mesh deserialiseMesh(std::string_view bytes) {
    if (!bytes.starts_with(kSerialisedMeshMark)) throw Failure("the serialised model is of another build of bspwalk");
    Deserialiser deserialiser(bytes.substr(kSerialisedMeshMark.size()));
    Mesh mesh;
    deserialiser(mesh);
    if (!deserialiser.isDone() || !areFacesSound(mesh) || !areLooksSound(mesh) || !isAnimationSound(mesh.animation) ||
        !areFactsSound(mesh.facts, mesh.objects.size())) {
        refuseSerialised();
    }
    return mesh;
}

}  // namespace bspwalk
