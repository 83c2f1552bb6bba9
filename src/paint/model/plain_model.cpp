#include "paint/model/plain_model.h"

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <utility>

#include "geometry/polygon.h"
#include "geometry/random.h"
#include "scene/attributes.h"

namespace bspwalk {
namespace {

struct WholeVertex {
    glm::vec3 position;
    VertexShading look;
    glm::vec3 texturePlace;
    VertexOwner owner;
    VertexEmission emission;
};

using VertexWords = std::array<uint64_t, sizeof(WholeVertex) / 8>;

struct HashWords {
    size_t operator()(const VertexWords& words) const {
        uint64_t hash = 0;
        for (const uint64_t word : words) hash = mixBits(hash, word);
        return hash;
    }
};

}  // namespace

PlainModel makePlainModel(const std::shared_ptr<const Scene>& scene, Shading shading, const Pose* pose) {
    const Mesh& mesh = *scene->mesh;
    const bool lit = shading == Shading::Lit;
    const auto materialOf = [&](const Triangle& t) -> const Material& {
        return mesh.materials[mesh.polygons[t.polygon].material];
    };
    const std::map<uint32_t, const Moved*> away = movedPolygons(*scene, pose);
    const auto moverOf = [&](const Triangle& t) { return away.contains(t.polygon) ? away.at(t.polygon) : nullptr; };
    const auto presenceOf = [&](const Triangle& t) { return moverOf(t) != nullptr ? moverOf(t)->presence : 1; };
    const auto blended = [&](const Triangle& t) {
        return shading != Shading::Depth &&
               (materialOf(t).translucent() || presenceOf(t) < 1 || (lit && materialOf(t).cutOut));
    };
    const auto kindOf = [&](const Triangle& t) {
        const Material& material = materialOf(t);
        return std::tuple(blended(t), material.isOneSided, lit && (blended(t) || material.hasTexture()),
                          lit && (blended(t) || material.isEmissive()));
    };
    std::vector<Triangle> triangles = scene->triangles;
    std::ranges::sort(triangles, {}, [&](const Triangle& t) { return std::pair(kindOf(t), t.corners); });

    std::vector<uint32_t> parts(mesh.polygons.size());
    for (const Surface& surface : scene->surfaces) {
        for (const Triangle& triangle : scene->trianglesOf(surface)) parts[triangle.polygon] = surface.part;
    }
    PlainModel model{scene, shading};
    const AttributeSource source(mesh, scene->frame);
    std::unordered_map<VertexWords, uint32_t, HashWords> known(triangles.size());
    std::optional<std::tuple<bool, bool, bool, bool>> lastKind;
    std::optional<uint32_t> lastPart;
    for (const Triangle& triangle : triangles) {
        if (presenceOf(triangle) <= 0) continue;
        if (const auto kind = kindOf(triangle); std::exchange(lastKind, kind) != kind) {
            lastPart.reset();
            model.runs.push_back({get<0>(kind), get<1>(kind), get<2>(kind), get<3>(kind), model.indices.size()});
        }
        if (std::exchange(lastPart, parts[triangle.polygon]) != parts[triangle.polygon]) {
            model.objects.push_back({glm::vec3(kInfinity), uint32_t(model.indices.size()), glm::vec3(-kInfinity), 0});
        }
        PlainModel::Object& object = model.objects.back();
        object.indexCount += 3;
        std::array<Vec3, 3> points = pointsOf(mesh, triangle);
        for (Vec3& point : points) point = scene->frame.toScene(point);
        const Material& material = materialOf(triangle);
        const Moved* with = moverOf(triangle);
        for (int k = 0; k < 3; ++k) {
            Attributes attributes = lit ? source.at(triangle, k, glm::normalize(areaVector(points))) : Attributes{};
            if (with != nullptr) attributes.normal = turnedNormal(with->toPose, attributes.normal);
            VertexShading look = makeVertexShading(material, attributes);
            if (with != nullptr) look.fade(with->presence);
            const WholeVertex vertex{with != nullptr ? moved(with->toPose, points[k]) : points[k],
                                     look,
                                     texturePlace(material, attributes),
                                     {parts[triangle.polygon]},
                                     makeVertexEmission(material, attributes)};
            object.low = glm::min(object.low, vertex.position);
            object.high = glm::max(object.high, vertex.position);
            const auto [entry, isNew] = known.try_emplace(std::bit_cast<VertexWords>(vertex), model.places.size());
            model.indices.push_back(entry->second);
            if (!isNew) continue;
            model.places.push_back({vertex.position, VertexPlace::packMitre(Vec3(0))});
            model.looks.push_back(vertex.look);
            model.owners.push_back(vertex.owner);
            if (scene->hasEmission) model.emissions.push_back(vertex.emission);
            if (!mesh.textures.empty()) model.texturePlaces.push_back(vertex.texturePlace);
        }
        model.runs.back().endIndex = model.indices.size();
    }
    return model;
}

}  // namespace bspwalk
