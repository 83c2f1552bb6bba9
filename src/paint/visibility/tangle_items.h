#pragma once

#include <span>

#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"
#include "view/camera.h"

namespace bspwalk {

// The depth test orders a tangle's opaque faces, so only glass needs sorting. A vector drawing needs all sorted.
enum class Sorted { Glass, All };

// Sorts each tangle's glass, or all its draw items, by their centres, farthest first. The order is approximate.
void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<DrawItem> items);

}  // namespace bspwalk
