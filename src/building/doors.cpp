#include "building/doors.h"

#include <algorithm>
#include <map>

#include "base/assertion.h"
#include "building/door_hanging.h"
#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"
#include "scene/door_names.h"
#include "scene/objects.h"
#include "scene/topology.h"

namespace bspwalk {
namespace {

// Parts that may be one door.
struct DoorCandidate {
    enum class By { User, Type, Name };

    By by;
    std::vector<uint32_t> parts;
    Box box;
    int hanging = 0;
    std::vector<uint32_t> neighbours;  // small parts of other objects, within its box
    std::vector<uint32_t> near;        // as in Doorway
};

class DoorFinder {
public:
    DoorFinder(const Scene& scene, double metresToAUnit, Movers& movers)
        : scene_(scene),
          mesh_(*scene.mesh),
          up_(upDirection(scene)),
          metre_(1 / metresToAUnit),
          movers_(movers),
          parts_(scene) {}

    std::vector<Door> find(std::span<const MadeDoor> made) {
        for (const auto& [part, hanging] : made) {
            BSPWALK_ASSERT(part < scene_.partCount);
            if (parts_.surfacesOf(part).empty()) continue;  // its faces were left out of the scene
            candidates_.push_back({DoorCandidate::By::User, {part}, parts_.boxes[part], hanging});
        }
        gatherCandidates();
        lookAround();
        std::vector<Door> doors;
        for (const DoorCandidate& candidate : candidates_) {
            if (std::ranges::any_of(candidate.parts, [&](uint32_t part) { return moves(part); })) continue;
            const Doorway doorway = doorwayOf(candidate);
            if (doorway.box.empty()) continue;
            const bool isTyped = candidate.by == DoorCandidate::By::Type;
            std::optional<Door> door = isTyped ? hangOpenDoor(doorway, movers_) : std::nullopt;
            if (candidate.by == DoorCandidate::By::User) door = hangMadeDoor(doorway, candidate.hanging, movers_);
            if (!door && (isTyped || isForPeople(doorway))) door = hangFoundDoor(doorway, movers_);
            if (door) doors.push_back(std::move(*door));
        }
        return doors;
    }

private:
    bool moves(uint32_t part) const { return movers_.ofSurface[parts_.surfacesOf(part)[0]] != Mesh::kNone; }
    const Surface& firstOf(uint32_t part) const { return scene_.surfaces[parts_.surfacesOf(part)[0]]; }

    void gatherCandidates() {
        std::vector<std::optional<DoorCandidate::By>> kinds(mesh_.objects.size());
        std::vector<uint32_t> wholes(mesh_.objects.size());  // the first object of the door that each is part of
        std::map<uint64_t, uint32_t> firstOfDoors;
        for (size_t object = 0; object < kinds.size(); ++object) {
            const std::string_view type = mesh_.facts.elements.empty() ? "" : mesh_.facts.elements[object].type.c_str();
            const uint64_t door = type.empty() ? 0 : mesh_.facts.elements[object].door;
            wholes[object] = door == 0 ? object : firstOfDoors.try_emplace(door, object).first->second;
            if (door != 0 || type.starts_with("IfcDoor")) {
                kinds[object] = DoorCandidate::By::Type;
            } else if ((type.empty() || type == "IfcBuildingElementProxy") && namesADoor(mesh_.objects[object])) {
                kinds[object] = DoorCandidate::By::Name;
            }
        }
        std::vector<bool> isDoorMaterial;
        for (const Material& material : mesh_.materials) {
            isDoorMaterial.push_back(mesh_.facts.elements.empty() && namesADoor(material.name));
        }
        std::map<uint32_t, std::vector<uint32_t>> partsOfObjects;
        for (uint32_t part = 0; part < scene_.partCount; ++part) {
            if (parts_.boxes[part].empty()) continue;
            const Surface& first = firstOf(part);
            if (kinds[first.object] || isDoorMaterial[first.material]) {
                partsOfObjects[wholes[first.object]].push_back(part);
            }
        }
        for (const auto& [object, parts] : partsOfObjects) {
            addClusters(kinds[object].value_or(DoorCandidate::By::Name), parts);
        }
    }

    // A name may stand for all the doors of a building, so only parts that are close together make one.
    void addClusters(DoorCandidate::By by, std::span<const uint32_t> parts) {
        BSPWALK_ASSERT(std::ranges::is_sorted(parts));
        constexpr size_t kMaxParts = 2000;  // more make a heap, and no door
        std::vector<Box> boxes;
        for (const uint32_t part : parts) boxes.push_back(parts_.boxes[part].grown(0.03 * metre_));
        const BoxIndex index(boxes);
        DisjointSets sets(parts.size());
        for (uint32_t i = 0; i < parts.size(); ++i) {
            Box range = boxes[i];
            size_t met = 0;
            if (by == DoorCandidate::By::Type) sets.join(i, 0);
            index.forEachMeeting(range, [&](uint32_t other, const Box& /*box*/) {
                sets.join(i, other);
                if (++met > kMaxParts / 10) range = {};
            });
        }
        std::map<uint32_t, DoorCandidate> clusters;
        for (uint32_t i = 0; i < parts.size(); ++i) {
            DoorCandidate& cluster = clusters.try_emplace(sets.find(i), DoorCandidate{by}).first->second;
            cluster.parts.push_back(parts[i]);
            cluster.box.add(parts_.boxes[parts[i]]);
        }
        for (auto& [root, cluster] : clusters) {
            const Vec2 heights = cluster.box.rangeAlong(up_) / metre_;
            const bool isOfASize = heights.y - heights.x > 1.45 && cluster.box.diagonal() < 9 * metre_;
            if (cluster.parts.size() <= kMaxParts && (by == DoorCandidate::By::Type || isOfASize)) {
                candidates_.push_back(std::move(cluster));
            }
        }
    }

    void lookAround() {
        constexpr size_t kMaxNear = 4000;
        if (candidates_.empty()) return;
        std::vector<Box> boxes;
        for (const DoorCandidate& one : candidates_) boxes.push_back(one.box.grown(kDoorSurroundings * metre_));
        const BoxIndex index(boxes);
        for (uint32_t part = 0; part < scene_.partCount; ++part) {
            const Box& box = parts_.boxes[part];
            if (box.empty()) continue;
            index.forEachMeeting(box, [&](uint32_t place, const Box& range) {
                DoorCandidate& candidate = candidates_[place];
                if (candidate.near.size() > kMaxNear || std::ranges::binary_search(candidate.parts, part)) return;
                if (candidate.by != DoorCandidate::By::Type && candidate.box.grown(0.12 * metre_).contains(box)) {
                    return candidate.neighbours.push_back(part);
                }
                for (const uint32_t own : parts_.surfacesOf(part)) {
                    const Surface& surface = scene_.surfaces[own];
                    if (surface.area > 0.1 * metre_ * metre_ && surface.box.meets(range) &&
                        std::abs(glm::dot(surface.plane.normal, up_)) < 0.5) {
                        candidate.near.push_back(own);
                    }
                }
            });
        }
    }

    // Returns the horizontal direction that most of the candidate's area faces.
    Vec3 normalOf(const DoorCandidate& candidate) const {
        std::vector<std::pair<Vec3, double>> directions{{perpendicular(up_), 0}};
        for (const uint32_t part : candidate.parts) {
            for (const uint32_t index : parts_.surfacesOf(part)) {
                const Surface& surface = scene_.surfaces[index];
                const Vec3 level = surface.plane.normal - up_ * glm::dot(surface.plane.normal, up_);
                if (glm::length(level) < 0.99) continue;
                const auto same = std::ranges::find_if(directions, [&](const auto& known) {
                    return std::abs(glm::dot(known.first, glm::normalize(level))) > 0.99995;
                });
                if (same != directions.end()) {
                    same->second += surface.area;
                } else if (surface.area > 0.01 * metre_ * metre_) {
                    directions.emplace_back(glm::normalize(level), surface.area);
                }
            }
        }
        const Vec3 most = std::ranges::max(directions, {}, &std::pair<Vec3, double>::second).first;
        // In a deep frame the reveals have the most area, so the direction is turned if it runs along the door.
        const auto extent = [&](const Vec3& way) { return glm::dot(candidate.box.size(), glm::abs(way)); };
        return extent(most) > 1.5 * extent(glm::cross(up_, most)) ? glm::cross(up_, most) : most;
    }

    // One item of a file may hold several closed solids, such as a leaf and its frame.
    std::vector<std::vector<uint32_t>> solidsOf(uint32_t part) const {
        const std::span<const uint32_t> surfaces = parts_.surfacesOf(part);
        const Vec2 heights = parts_.boxes[part].rangeAlong(up_);
        std::vector<std::vector<uint32_t>> whole{{surfaces.begin(), surfaces.end()}};
        if (heights.y - heights.x < metre_ || surfaces.size() < 12) return whole;
        std::vector<Triangle> triangles;
        std::vector<uint32_t> owners;
        for (uint32_t i = 0; i < surfaces.size(); ++i) {
            const std::span<const Triangle> own = scene_.trianglesOf(scene_.surfaces[surfaces[i]]);
            triangles.insert(triangles.end(), own.begin(), own.end());
            owners.resize(triangles.size(), i);
        }
        const Topology topology = connect(mesh_, std::move(triangles), scene_.frame, scene_.tolerance);
        if (topology.triangles.size() != owners.size()) return whole;
        DisjointSets sets(surfaces.size());
        for (uint32_t edge = 0; edge < topology.starts.size(); ++edge) {
            const uint32_t other = topology.nextAlongside[edge];
            if (other == edge) return whole;
            if (topology.nextAlongside[other] == edge) sets.join(owners[edge / 3], owners[other / 3]);
        }
        std::vector<std::vector<uint32_t>> solids(surfaces.size());
        for (uint32_t i = 0; i < surfaces.size(); ++i) solids[sets.find(i)].push_back(surfaces[i]);
        std::erase(solids, std::vector<uint32_t>());
        const bool hasScraps = std::ranges::any_of(solids, [](const auto& solid) { return solid.size() < 4; });
        return hasScraps ? whole : solids;
    }

    Doorway doorwayOf(const DoorCandidate& candidate) const {
        BSPWALK_ASSERT(!candidate.parts.empty());
        const Vec3 through = normalOf(candidate);
        Doorway doorway{
            scene_, {glm::cross(through, up_), through, up_, 1 / metre_}, firstOf(candidate.parts[0]).object};
        doorway.near = candidate.near;
        for (const uint32_t part : candidate.parts) {
            for (std::vector<uint32_t>& solid : solidsOf(part)) {
                doorway.box.add(doorway.pieces.emplace_back(scene_, doorway.axes, std::move(solid)).box);
            }
        }
        for (const uint32_t part : candidate.neighbours) {
            const std::span<const uint32_t> own = parts_.surfacesOf(part);
            doorway.pieces.emplace_back(scene_, doorway.axes, std::vector(own.begin(), own.end())).isNeighbour = true;
        }
        std::erase_if(doorway.pieces, [](const DoorPiece& piece) { return piece.box.empty(); });
        return doorway;
    }

    // A cabinet's door is part of a deep box, or has a back close behind it.
    static bool isForPeople(const Doorway& doorway) {
        constexpr double kStandingRoom = 0.68;
        const Vec3 size = doorway.box.size();
        const Vec3 middle = doorway.box.centre();
        if (doorway.isDeepEnoughToRevolve()) return true;
        return size.x > 0.45 && size.y < 0.55 &&
               std::min(doorway.roomFrom(middle, {0, 1, 0}), doorway.roomFrom(middle, {0, -1, 0})) > kStandingRoom;
    }

    const Scene& scene_;
    const Mesh& mesh_;
    Vec3 up_;
    double metre_;
    Movers& movers_;
    PartIndex parts_;
    std::vector<DoorCandidate> candidates_;
};

}  // namespace

std::vector<Door> findDoors(const Scene& scene, double metresToAUnit, std::span<const MadeDoor> made, Movers& movers) {
    return DoorFinder(scene, metresToAUnit, movers).find(made);
}

Moved openedBy(const Scene& scene, const Movers& movers, const Door& door, const DoorLeaf& leaf, double share) {
    const auto turn = [&](const Vec3& v) { return rotate(v, upDirection(scene), share * leaf.turn); };
    return {movers, leaf.mover,
            transformOf(turn(unitVector(0)), turn(unitVector(1)), turn(unitVector(2)),
                        leaf.hinge - turn(leaf.hinge) + share * leaf.travel),
            door.way == Door::Way::Fades ? 1 - share : 1};
}

}  // namespace bspwalk
