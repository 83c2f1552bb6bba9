#pragma once

#include "base/progress.h"
#include "bsp/build_step.h"

// Where a build stops cutting, and leaves a tangle. Every answer depends only on the cells, never on the machine.
//
// The top of the tree is built as usual. Then a few paths are followed down from its cells, which tells how far the
// whole would grow. Only if that is very far is any cell left whole, and then only one that itself multiplies.
namespace bspwalk {

bool isReadyToJudge(const UncutCell& cell);

// Of all the cells that are ready, in an order that is the same in every build.
bool needsTangles(const Scene& scene, std::span<const UncutCell* const> cells, Progress& progress);

bool multiplies(const Scene& scene, const UncutCell& cell, Progress& progress);

// In a cell that multiplies: whether this cut makes the tangle smaller at almost no cost.
bool isWorthMaking(const Scene& scene, const UncutCell& cell, const Cut& cut);

}  // namespace bspwalk
