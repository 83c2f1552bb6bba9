#pragma once

#include "base/progress.h"
#include "bsp/build_step.h"

// These decide where a build stops cutting and leaves a tangle. They depend on the cells, never on the machine.
//
// The top of the tree is built as usual. Then a few paths are followed down from its cells, which tells how far the
// whole would grow. Only if that is very far is any cell left whole, and then only one that itself multiplies.
namespace bspwalk {

bool isReadyToJudge(const UncutCell& cell);

// `cells` are all that are ready to judge, in an order that is the same in every build.
bool needsTangles(const Scene& scene, std::span<const UncutCell* const> cells, Progress& progress);

bool multiplies(const Scene& scene, const UncutCell& cell, Progress& progress);

// Returns whether this cut, in a cell that multiplies, makes the tangle smaller at almost no cost.
bool isWorthMaking(const Scene& scene, const UncutCell& cell, const Cut& cut);

}  // namespace bspwalk
