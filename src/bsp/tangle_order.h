#pragma once

#include <vector>

#include "bsp/splitter.h"
#include "bsp/tree.h"

// A depth test cannot tell which of two faces in one plane is on top. These keep the order that a node would give them.
namespace bspwalk {

// Brings pieces that lie in one plane together, each such run in the order of orderCoplanar().
void orderTangle(const Scene& scene, std::vector<Piece>& pieces);

// A Stacking counts the layers of coplanar faces that a fragment must be drawn over, from its front and its back.
struct Stacking {
    uint8_t fromFront = 0;
    uint8_t fromBack = 0;
};
// Returns the Stacking of each of a tangle's fragments, with each count capped at `most`.
std::vector<Stacking> stackingsOfTangle(const Tree& tree, const Node& tangle, uint8_t most);

}  // namespace bspwalk
