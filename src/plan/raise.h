#pragma once

#include <memory>

#include "plan/plan_tree.h"

namespace bspwalk {

// A plan at one moment as walls on a floor, with its own tree: the root holds the floor, and node i of the plan's tree
// is node i + 1, as an upright plane. Nothing is built afresh. Segment s is object s + 1.
// The scene's frame and boxes depend only on `bounds`, so a camera holds still while the walls move.
std::shared_ptr<const Tree> raise(const Plan& plan, double time, const PlanTree& planTree, const Box& bounds);

constexpr glm::vec3 kMoverColour{0.90F, 0.50F, 0.15F};

}  // namespace bspwalk
