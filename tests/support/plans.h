#pragma once

#include <string>

#include "plan/plan_tree.h"

namespace bspwalk {

// Settles the plan, and returns the messages, a line each.
std::string settled(Plan& plan);

// As for the tree of a scene.
std::string faultOf(const Plan& plan, double time, const PlanTree& tree);

// Everything on a small grid of whole numbers and whole seconds: walls that are axis-parallel, collinear, doubled and
// meeting at corners; doors hinged on them, lying flat on them and sliding along them; and many keys at once.
Plan degeneratePlan(uint64_t seed);

// One of several kinds of plan, in which nothing crosses: that one, rooms with doors, or panels that slide along walls
// and lift off them.
Plan randomPlan(uint64_t seed);

// The ways in which a plan's numbers may have been kept.
enum class Keeping {
    Doubles,
    Surveyed,
    SurveyedMillimetres,
    Singles,
    BriefSingles,
    SixDigits,
    NineDecimals,
    SixDecimals,
    Millimetres,
    WholeMillimetres,
    UnixTimes,
    Count
};

// The plan turned, scaled and moved at random, and then kept so.
Plan keptAs(Keeping keeping, Plan plan, uint64_t seed);

// Plays a settled plan to and fro, and returns the first fault of its tree, if any.
std::string faultInPlaying(const Plan& plan, uint64_t seed);

}  // namespace bspwalk
