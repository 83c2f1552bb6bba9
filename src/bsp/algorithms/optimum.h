#pragma once

#include "bsp/algorithms/algorithms.h"

namespace bspwalk {

constexpr size_t kMaxFacesForOptimum = 16;

// This algorithm searches for a tree with the fewest fragments, among all whose planes are faces' planes, axis-parallel
// planes through faces' corners, or planes that one of algorithms() uses on the scene with the same options. Building
// with it throws Failure past kMaxFacesForOptimum merged faces, or if the faces cross so much that the search would not
// end.
const Algorithm& optimumAlgorithm();

}  // namespace bspwalk
