#include "scene/pruning.h"
#include "base/assertion.h"

#include <algorithm>

namespace bspwalk {
namespace {

// The new numbers of the items of a list that are in use. `forEachUse` calls its argument with each index into the
// list, by reference; one that is out of range stands for none.
class Renumbering {
public:
    template <typename ForEachUse>
    Renumbering(size_t count, bool keepsFirst, const ForEachUse& forEachUse) : isUsed_(count) {
        BSPWALK_ASSERT(!keepsFirst || count > 0);
        if (keepsFirst) isUsed_[0] = true;
        forEachUse([&](auto index) {
            if (size_t(index) < count) isUsed_[index] = true;
        });
        std::vector<uint32_t> numbers(count);
        for (size_t i = 1; i < count; ++i) numbers[i] = numbers[i - 1] + uint32_t{isUsed_[i - 1]};
        forEachUse([&](auto& index) {
            if (size_t(index) < count) index = numbers[index];
        });
    }

    // The list may be shorter than the one that was renumbered.
    template <typename Item>
    void compact(std::vector<Item>& items) const {
        BSPWALK_ASSERT(items.size() <= isUsed_.size());
        std::vector<Item> kept;
        for (size_t i = 0; i < items.size(); ++i) {
            if (isUsed_[i]) kept.push_back(std::move(items[i]));
        }
        items = std::move(kept);
    }

private:
    std::vector<bool> isUsed_;
};

template <typename Item, typename Index>
auto usesIn(std::vector<Item>& items, Index Item::*member) {
    return [&items, member](const auto& use) {
        for (Item& item : items) use(item.*member);
    };
}

void dropUnusedVertices(Mesh& mesh) {
    std::vector<Mesh::Corner> corners;
    for (Mesh::Polygon& polygon : mesh.polygons) {
        const std::span<const Mesh::Corner> own = mesh.cornersOf(polygon);
        polygon.firstCorner = corners.size();
        corners.insert(corners.end(), own.begin(), own.end());
    }
    mesh.corners = std::move(corners);
    const Renumbering positions(mesh.positions.size(), false, usesIn(mesh.corners, &Mesh::Corner::position));
    positions.compact(mesh.positions);
    positions.compact(mesh.colours);
    const Renumbering uvs(mesh.uvs.size(), false, usesIn(mesh.corners, &Mesh::Corner::uv));
    uvs.compact(mesh.uvs);
    uvs.compact(mesh.emissionUvs);
    Renumbering(mesh.normals.size(), false, usesIn(mesh.corners, &Mesh::Corner::normal)).compact(mesh.normals);
}

void dropUnusedLooks(Mesh& mesh) {
    Renumbering(mesh.materials.size(), true, usesIn(mesh.polygons, &Mesh::Polygon::material)).compact(mesh.materials);
    Renumbering(mesh.textures.size(), false, [&](const auto& use) {
        usesIn(mesh.materials, &Material::texture)(use);
        usesIn(mesh.materials, &Material::emissionTexture)(use);
    }).compact(mesh.textures);
}

void dropUnusedMotion(Animation& animation) {
    std::vector<bool> isNeeded(animation.joints.size());
    for (int joint : animation.jointOfObject) {
        for (; joint >= 0 && !isNeeded[joint]; joint = animation.joints[joint].parent) isNeeded[joint] = true;
    }
    Renumbering(animation.joints.size(), false, [&](const auto& use) {
        for (int& joint : animation.jointOfObject) use(joint);
        for (size_t i = 0; i < isNeeded.size(); ++i) {
            if (isNeeded[i]) use(animation.joints[i].parent);
        }
    }).compact(animation.joints);
    Renumbering(animation.tracks.size(), false, [&](const auto& use) {
        for (Joint& joint : animation.joints) std::ranges::for_each(joint.tracks, use);
    }).compact(animation.tracks);
}

}  // namespace

void dropUnused(Mesh& mesh) {
    dropUnusedVertices(mesh);
    dropUnusedLooks(mesh);
    Facts& facts = mesh.facts;
    if (!facts.elements.empty() && std::ranges::count(mesh.polygons, 0, &Mesh::Polygon::object) == 0) {
        facts.elements[0] = {};
    }
    const Renumbering objects(mesh.objects.size(), true, usesIn(mesh.polygons, &Mesh::Polygon::object));
    objects.compact(mesh.objects);
    objects.compact(facts.elements);
    objects.compact(mesh.animation.jointOfObject);
    dropUnusedMotion(mesh.animation);
    Renumbering(facts.propertySets.size(), false, [&](const auto& use) {
        for (Element& element : facts.elements) std::ranges::for_each(element.propertySets, use);
        for (Room& room : facts.rooms) std::ranges::for_each(room.propertySets, use);
    }).compact(facts.propertySets);
}

}  // namespace bspwalk
