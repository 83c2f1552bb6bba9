#pragma once

#include "scene/mesh.h"

// The demo building's doors and its lift. Each is one or more new objects; Y is up.
namespace bspwalk {

struct DemoFinishes {
    uint32_t frame;
    uint32_t leaf;
    uint32_t metal;
    uint32_t glass;
};

// Fills an opening in a wall, with the leaf flush to its high or its low side, and its handle at the high or low end.
void addSwingDoor(Mesh& mesh, const Box& opening, bool opensHigh, bool handleIsHigh, const DemoFinishes& finishes);
// Each of these fills an opening that runs along x.
void addSlidingDoors(Mesh& mesh, const Box& opening, const DemoFinishes& finishes);
void addRevolvingEntrance(Mesh& mesh, const Box& opening, const DemoFinishes& finishes);

// A car, open toward +x, that goes from floor to floor for ever; and a gate for each floor above the ground.
void addGlassLift(Mesh& mesh, const Box& car, int storeys, double storeyHeight, const DemoFinishes& finishes);

}  // namespace bspwalk
