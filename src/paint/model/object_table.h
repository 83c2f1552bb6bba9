#pragma once

#include <vector>

#include "paint/shot.h"

namespace bspwalk {

// One texel of the table that the vertex shader reads. Each switch is 0 or kOn.
struct ObjectState {
    static constexpr uint8_t kOn = 255;

    uint8_t hidden = 0;
    uint8_t selected = 0;
    uint8_t highlighted = 0;  // more strongly, since nothing else marks it
    uint8_t spare = 0;
};
static_assert(sizeof(ObjectState) == sizeof(Bytes4));

// A row for each part, which its vertices name; so a change of state rewrites no vertex. Empty if all are plain.
using ObjectTable = std::vector<ObjectState>;

ObjectTable makeObjectTable(const Tree& tree, const Shot& shot);

// Whose a vertex is: its rows in that table and in the fragments' tints.
struct VertexOwner {
    uint32_t part = 0;
    uint32_t fragment = 0;
};

}  // namespace bspwalk
