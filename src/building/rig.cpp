#include "building/rig.h"
#include "base/assertion.h"

#include <algorithm>
#include <map>

namespace bspwalk {

Rig::Rig(std::shared_ptr<const Scene> of, double metresToAUnit, std::span<const MadeDoor> made) : scene(std::move(of)) {
    const std::vector<int>& joints = scene->mesh->animation.jointOfObject;
    std::map<int, std::vector<uint32_t>> surfacesOfJoints;
    for (uint32_t surface = 0; surface < scene->surfaces.size(); ++surface) {
        const uint32_t object = scene->surfaces[surface].object;
        if (object < joints.size() && joints[object] >= 0) surfacesOfJoints[joints[object]].push_back(surface);
    }
    Movers all(*scene);
    for (const auto& [joint, surfaces] : surfacesOfJoints) animated.emplace_back(joint, all.add(*scene, surfaces));
    doors = findDoors(*scene, metresToAUnit, made, all);
    movers = std::make_shared<const Movers>(std::move(all));
}

std::optional<size_t> Rig::doorAt(uint32_t face, const Vec3& point) const {
    BSPWALK_ASSERT(face < scene->faces.size());
    const uint32_t mover = movers->ofSurface[scene->faces[face].surface];
    std::optional<size_t> found;
    double nearest = kInfinity;
    for (size_t i = 0; i < doors.size(); ++i) {
        const Door& door = doors[i];
        if (std::ranges::count(door.leaves, mover, &DoorLeaf::mover) > 0) return i;
        const Vec3 away = point - door.sill - upDirection(*scene) * (door.height / 2);
        const bool isAtIt = glm::length(away) < 0.6 * std::hypot(door.width, door.height);
        if (door.object == scene->surfaceOf(face).object && isAtIt && glm::length(away) < nearest) {
            nearest = glm::length(away);
            found = i;
        }
    }
    return found;
}

std::shared_ptr<const Pose> Rig::poseAt(std::span<const double> shares, std::optional<double> time) const {
    BSPWALK_ASSERT(shares.size() <= doors.size());
    std::vector<Moved> some;
    for (size_t i = 0; i < shares.size(); ++i) {
        if (shares[i] == 0) continue;
        for (const DoorLeaf& leaf : doors[i].leaves) {
            some.push_back(openedBy(*scene, *movers, doors[i], leaf, shares[i]));
        }
    }
    if (time && isAnimated()) {
        const std::vector<Transform> inFile = scene->mesh->animation.transformsAt(*time);
        const Transform toFile = scene->frame.transformToFile();
        const Transform toScene = glm::inverse(toFile);
        for (const auto& [joint, mover] : animated) {
            BSPWALK_ASSERT(joint < inFile.size());
            if (inFile[joint] != Transform(1)) some.emplace_back(*movers, mover, toScene * inFile[joint] * toFile);
        }
    }
    return some.empty() ? nullptr : std::make_shared<const Pose>(movers, std::move(some));
}

}  // namespace bspwalk
