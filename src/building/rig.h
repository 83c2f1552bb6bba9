#pragma once

#include "base/members.h"
#include "building/doors.h"

namespace bspwalk {

// A Rig holds all that can move in a model: its doors, and whatever its file animates.
struct Rig {
    Rig(std::shared_ptr<const Scene> of, double metresToAUnit, std::span<const MadeDoor> made = {});
    Rig() = default;  // only for deserialising

    bool isAnimated() const { return !animated.empty(); }
    // Returns the door whose leaf or frame has this face, if any; the nearest to `point` if its object has several.
    std::optional<size_t> doorAt(uint32_t face, const Vec3& point) const;

    // Poses each door open by its share, and the animation at `time` or else at rest. Returns null if nothing moves.
    std::shared_ptr<const Pose> poseAt(std::span<const double> shares, std::optional<double> time) const;

    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const Movers> movers;
    std::vector<Door> doors;
    std::vector<std::pair<uint32_t, uint32_t>> animated;  // joints, and their movers

    BSPWALK_MEMBERS(Rig, scene, movers, doors, animated)
};

}  // namespace bspwalk
