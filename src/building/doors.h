#pragma once

#include "scene/pose.h"

// A building's doors, in scene coordinates.
namespace bspwalk {

// What moves as one. Wide open, it has turned about the vertical through its hinge, and then travelled.
struct DoorLeaf {
    uint32_t mover;
    Vec3 hinge;                 // at its foot; for one that slides, the edge that leads
    std::vector<Vec3> reaches;  // from there to its other edge, at rest; a revolving door has one for each wing
    double height = 0;
    double turn = 0;  // in radians, anticlockwise from above
    Vec3 travel{0};
    double ajar = 0;  // how far it has already turned at rest, if it is modelled open
    bool swingsBothWays = false;
};

struct Door {
    // One that fades has no leaf that can be told apart, so the whole of it is one.
    enum class Way { Swings, Slides, Revolves, Fades };

    uint32_t object;
    Way way;
    Vec3 sill;     // the middle of its foot
    Vec3 through;  // level, and of unit length
    double width;
    double height;
    std::vector<DoorLeaf> leaves;
};

// A part that the user has made a door. Its hanging counts through the two hinges, the two sides and the two ways to
// slide, from the one that the geometry suggests.
struct MadeDoor {
    static constexpr int kHangings = 6;

    uint32_t part;
    int hanging = 0;
};

// The user's, then the file's own doors or, where it has no types, what has a door's name and size. Their leaves are
// added to `movers`, and what already moves is left alone.
std::vector<Door> findDoors(const Scene& scene, double metresToAUnit, std::span<const MadeDoor> made, Movers& movers);

// `share` is 0 when it is shut and 1 when it is open. A revolving door goes on turning past that.
Moved openedBy(const Scene& scene, const Movers& movers, const Door& door, const DoorLeaf& leaf, double share);

}  // namespace bspwalk
