#include "drawing/roles.h"

#include <algorithm>

#include "building/storeys.h"

namespace bspwalk {
namespace {

// The first run of letters, in lower case, and without an IFC type's prefix.
std::string kindOfObject(const Mesh& mesh, size_t object) {
    const bool hasType = !mesh.facts.elements.empty() && !mesh.facts.elements[object].type.empty();
    std::string kind;
    for (const char letter : hasType ? mesh.facts.elements[object].type : mesh.objects[object]) {
        const auto lower = char(letter | ' ');
        if (lower >= 'a' && lower <= 'z') {
            kind += lower;
        } else if (!kind.empty()) {
            break;
        }
    }
    if (kind.starts_with("ifc")) return kind.substr(3);
    return kind == "space" ? "" : kind;  // only IFC means a room by it
}

std::optional<Role> roleOfKind(const std::string& kind, bool isPlan) {
    const auto isOneOf = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return kind.starts_with(word); });
    };
    if (isOneOf({"wall", "slab", "floor", "roof", "ceiling", "covering", "column", "beam", "member", "footing", "pile",
                 "chimney", "buildingelementpart", "room"})) {
        return Role::Structure;
    }
    // In a plan, a dark tread would be read as a wall.
    if (isOneOf({"stair", "ramp"})) return isPlan ? Role::Fitting : Role::Structure;
    if (isOneOf({"site", "terrain", "geographicelement"}) || kind == "ground") return Role::Ground;
    if (isOneOf({"door", "window", "furni", "railing", "flow", "plate"})) return Role::Fitting;
    if (kind == "space" || kind == "openingelement") return Role::Hidden;
    return std::nullopt;
}

// A part that is a faint tint throughout, metres thick and with a floor of the same, is no glazing. It marks a zone or
// a clearance, and would blank out all behind it.
void hideZones(const Scene& scene, double metre, std::vector<bool>& hiddenParts) {
    std::vector<Box> boxes(scene.partCount);
    std::vector<bool> isSolid(scene.partCount);
    for (const Surface& surface : scene.surfaces) {
        boxes[surface.part].add(surface.box);
        if (scene.mesh->materials[surface.material].opacity > 0.25) isSolid[surface.part] = true;
    }
    const int up = int(scene.up);
    for (const Surface& surface : scene.surfaces) {
        const Vec3 size = boxes[surface.part].size();
        if (!isSolid[surface.part] && std::min({size.x, size.y, size.z}) > metre && surface.area > metre * metre &&
            surface.box.high[up] < boxes[surface.part].low[up] + 0.01 * metre) {
            hiddenParts[surface.part] = true;
        }
    }
}

}  // namespace

Roles::Roles(const Scene& scene, const DrawingRequest& request, bool isPlan)
    : scene_(scene), hiddenParts_(request.hiddenParts), hasHiddenParts_(scene.mesh->objects.size()) {
    hiddenParts_.resize(scene.partCount);
    hideZones(scene, 1 / request.metresToAUnit, hiddenParts_);

    for (size_t object = 0; object < scene.mesh->objects.size(); ++object) {
        const bool isOfADoor = !scene.mesh->facts.elements.empty() && scene.mesh->facts.elements[object].door != 0;
        told_.push_back(isOfADoor ? Role::Fitting : roleOfKind(kindOfObject(*scene.mesh, object), isPlan));
    }
    const Vec3 upward = upDirection(scene);
    double uprightStructure = 0;
    double uprightUntold = 0;
    for (const Surface& surface : scene.surfaces) {
        if (hiddenParts_[surface.part]) hasHiddenParts_[surface.object] = true;
        if (std::abs(glm::dot(surface.plane.normal, upward)) > 0.1) continue;
        if (told_[surface.object] == Role::Structure) uprightStructure += surface.area;
        if (!told_[surface.object]) uprightUntold += surface.area;
    }
    const Role untold = uprightStructure > uprightUntold ? Role::Fitting : Role::Structure;

    for (size_t object = 0; object < told_.size(); ++object) {
        const bool isHidden = object < request.hiddenObjects.size() && request.hiddenObjects[object];
        objects_.push_back(isHidden ? Role::Hidden : told_[object].value_or(untold));
    }
}

Role Roles::of(const Surface& surface) const {
    if (objects_[surface.object] == Role::Hidden || hiddenParts_[surface.part]) return Role::Hidden;
    return scene_.mesh->materials[surface.material].translucent() ? Role::Glass : objects_[surface.object];
}

}  // namespace bspwalk
