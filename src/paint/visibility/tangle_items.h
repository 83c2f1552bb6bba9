#pragma once

#include <span>

#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"
#include "view/camera.h"

namespace bspwalk {

// Returns whether the eye is behind a fragment. A tangle's node has no plane that would tell.
bool facesAway(const PosedModel& model, uint32_t fragment, const Projection& projection);

// Sorts draw items by the depths of their centres.
void sortFarthestFirst(const PosedModel& model, const glm::vec3& ahead, std::span<DrawItem> items);

// The depth test orders a tangle's opaque faces, so only glass needs sorting. A vector drawing needs all sorted.
enum class Sorted { Glass, All };

// Sorts each tangle's glass, or all its draw items, by their centres, farthest first. The order is approximate.
void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<DrawItem> items);

}  // namespace bspwalk
