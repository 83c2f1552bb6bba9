#pragma once

#include <vector>

#include "paint/shot.h"

namespace bspwalk {

// One texel of the table that the vertex shader reads. Each switch is 0 or kOn.
struct ObjectState {
    static constexpr uint8_t kOn = 255;

    uint8_t hidden = 0;
    uint8_t selected = 0;
    uint8_t highlighted = 0;  // tinted more strongly than `selected`
    uint8_t spare = 0;
};
static_assert(sizeof(ObjectState) == sizeof(Bytes4));

// The table has a row for each part, so a change of state rewrites no vertex. It is empty if no part has a state.
using ObjectTable = std::vector<ObjectState>;

ObjectTable makeObjectTable(const Tree& tree, const Shot& shot);

// A VertexOwner gives a vertex's rows in the object table and in the table of fragment tints.
struct VertexOwner {
    uint32_t part = 0;
    uint32_t fragment = 0;
};

}  // namespace bspwalk
