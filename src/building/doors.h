#pragma once

#include "scene/pose.h"

// A building's doors, in scene coordinates.
namespace bspwalk {

// A DoorLeaf moves as one rigid body. To open, it turns about the vertical through its hinge, and then translates.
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
    // A door fades if no leaf can be told from its frame; the whole door is then one leaf.
    enum class Way { Swings, Slides, Revolves, Fades };

    uint32_t object;
    Way way;
    Vec3 sill;     // the middle of its foot
    Vec3 through;  // level, and of unit length
    double width;
    double height;
    std::vector<DoorLeaf> leaves;
};

// A MadeDoor is a part that the user has made a door. `hanging` picks among the two hinges on each of the two sides and
// the two ways to slide; 0 is the one that the geometry suggests.
struct MadeDoor {
    static constexpr int kHangings = 6;

    uint32_t part;
    int hanging = 0;
};

// Returns the doors in `made`, then the file's own or, if it has no types, the objects with a door's name and size.
// Their leaves are added to `movers`. A part that already moves is left alone.
std::vector<Door> findDoors(const Scene& scene, double metresToAUnit, std::span<const MadeDoor> made, Movers& movers);

// Poses a leaf: `share` is 0 when the door is shut and 1 when it is open. A revolving door turns on past 1.
Moved openedBy(const Scene& scene, const Movers& movers, const Door& door, const DoorLeaf& leaf, double share);

}  // namespace bspwalk
