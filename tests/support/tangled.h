#pragma once

#include "bsp/tree.h"

namespace bspwalk {

// The tree of a scene in which each cell at this depth is made a tangle, whether or not it needs to be. A model that
// does need them is too large for most tests.
std::shared_ptr<const Tree> tangledAt(const std::shared_ptr<const Scene>& scene, int depth);

}  // namespace bspwalk
