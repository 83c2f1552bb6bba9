#pragma once

#include <vector>

#include "bsp/splitter.h"
#include "bsp/tree.h"

// A depth test cannot tell which of two faces in one plane is on top. These keep the order that a node would give them.
namespace bspwalk {

// Brings pieces that lie in one plane together, each such run in the order of orderCoplanar().
void orderTangle(const Scene& scene, std::vector<Piece>& pieces);

// How many faces of its plane a fragment must be drawn over, one on another, as seen from its own front and its back.
struct Stacking {
    uint8_t fromFront = 0;
    uint8_t fromBack = 0;
};
// For each of a tangle's fragments; none is more than `most`.
std::vector<Stacking> stackingsOfTangle(const Tree& tree, const Node& tangle, uint8_t most);

}  // namespace bspwalk
