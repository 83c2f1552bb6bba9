#pragma once

#include <span>

#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"
#include "view/camera.h"

namespace bspwalk {

// A depth test orders all of a tangle but its glass, which is put last. A drawing has none, and needs all sorted.
enum class Sorted { Glass, All };

// Sorts those of each tangle's draw items by their middles, the farthest first. It is as near as sorting can come.
void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<DrawItem> items);

}  // namespace bspwalk
