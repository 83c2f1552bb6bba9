#pragma once

#include <functional>
#include <span>

#include "bsp/algorithms/axis_profile.h"

namespace bspwalk {

// Lemma 3 of Paterson and Yao's Optimal Binary Space Partitions for Orthogonal Objects, in any dimension d.
//
// `families` are the d - 1 families of segments that are perpendicular to the cutting axis, each as its flat
// coordinates along it, sorted and not empty. Returns a coordinate through one of the segments that leaves each side
// at most 1 / 2^(d-1) of the product of the families' sizes.
// `onScored`, if given, gets each coordinate and the products that it leaves below and above.
double chooseMeasureCut(std::span<const AxisProfile> families,
                        const std::function<void(double, double, double)>& onScored = {});

}  // namespace bspwalk
