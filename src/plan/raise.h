#pragma once

#include <memory>

#include "plan/plan_tree.h"

namespace bspwalk {

// Extrudes a plan at `time` into walls on a floor, and returns their 3D tree without building one: the root holds the
// floor, and node i of `planTree` becomes node i + 1, as a vertical plane. Segment s is object s + 1. The scene's frame
// and boxes depend only on `bounds`, so a camera holds still while the walls move.
std::shared_ptr<const Tree> raise(const Plan& plan, double time, const PlanTree& planTree, const Box& bounds);

constexpr glm::vec3 kMoverColour{0.90F, 0.50F, 0.15F};

}  // namespace bspwalk
