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

    // A revolving door's drum is about as deep as it is wide, and no ordinary frame is. The box is in metres.
    bool isDeepEnoughToRevolve() const { return box.size().y > std::max(1.2, 0.6 * box.size().x); }
    // Returns the metres along a ray, in the door's coordinates, to the first `near` surface, up to kDoorSurroundings.
    double roomFrom(const Vec3& start, const Vec3& direction) const;
};

constexpr double kDoorSurroundings = 2;  // metres

// Returns a swinging door that is yet to be given leaves.
Door doorFilling(const Box& opening, const DoorAxes& axes, uint32_t object);

// Hangs a door whose leaves are modelled ajar. They rest as they are, and open on until they are square to the frame.
// Returns nothing if no leaf stands out from the frame.
std::optional<Door> hangOpenDoor(const Doorway& doorway, Movers& movers);

// Decides how a door opens, by what its file says and otherwise by its shape and surroundings, and adds its leaves to
// `movers`. Returns nothing if the door is an empty frame.
std::optional<Door> hangFoundDoor(const Doorway& doorway, Movers& movers);
// Hangs a door that the user has made, with all its own pieces as one leaf. See MadeDoor for `hanging`.
Door hangMadeDoor(const Doorway& doorway, int hanging, Movers& movers);

}  // namespace bspwalk
