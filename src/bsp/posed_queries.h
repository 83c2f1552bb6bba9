#pragma once

#include "bsp/ray_query.h"
#include "scene/pose.h"

// Queries of a tree that has everything at rest, with the movers where a pose has them. The pose may be null.
namespace bspwalk {

// The ray is taken back to where each mover rests, so a hit names the tree's own node and fragment, wherever that now
// is.
std::optional<Hit> shootPosedRay(const Tree& tree, const Pose* pose, const Ray& ray, QueryCost& cost,
                                 const HitFilter& counts = {});

// Returns the polygons that meet the box as posed, in the form of Locator::polygonsMeeting().
std::vector<uint32_t> posedPolygonsMeeting(const Tree& tree, const Pose* pose, const Box& fileBox, QueryCost& cost);

}  // namespace bspwalk
