#pragma once

#include "building/door_leaves.h"
#include "building/doors.h"

namespace bspwalk {

// One door as it stands in its building.
struct Doorway {
    const Scene& scene;
    DoorAxes axes;
    uint32_t object;
    std::vector<DoorPiece> pieces;
    Box box;                         // of its own pieces, in its own coordinates
    std::span<const uint32_t> near;  // the upright surfaces of other things round about

    // In metres: a drum is about as deep as it is wide, and no frame is.
    bool isDeepEnoughToRevolve() const { return box.size().y > std::max(1.2, 0.6 * box.size().x); }
    // How far it is to the first of those, in metres and in the door's coordinates; at most kDoorSurroundings.
    double roomFrom(const Vec3& start, const Vec3& direction) const;
};

constexpr double kDoorSurroundings = 2;  // metres

// Decides how it opens: by what its file says, and by its shape and surroundings where that is silent. Nothing, if it
// is an empty frame.
std::optional<Door> hangFoundDoor(const Doorway& doorway, Movers& movers);
// All of its own pieces are one leaf.
Door hangMadeDoor(const Doorway& doorway, int hanging, Movers& movers);

}  // namespace bspwalk
