#pragma once

#include <string>
#include <vector>

#include "bsp/statistics.h"
#include "plan/plan.h"

namespace bspwalk {

struct PlanFragment {
    uint32_t segment;
    Ends ends;
};

struct PlanNode {
    Vec2 normal;  // the line is dot(normal, p) = offset, and the normal points to its front
    double offset;
    CutKind kind;
    uint32_t front = kNoNode;
    uint32_t back = kNoNode;
    uint32_t firstFragment = 0;
    uint32_t fragmentCount = 0;

    // Only a kinetic tree sets these: the event that made the node, counted from 1, and the times at which its back and
    // front cells will collapse, if they are transient.
    size_t madeInEvent = 0;
    std::array<std::optional<double>, 2> collapses;
    // Only a kinetic tree sets these too: a thread's end (2s or 2s + 1 for segment s), and a unique serial number.
    uint32_t end = kNoNode;
    uint64_t serial = 0;

    uint32_t segmentsSplit = 0;

    uint32_t child(int side) const { return side == 1 ? front : back; }
};

// A partition of a plan at one moment, in the plan's coordinates, laid out as a Tree is.
struct PlanTree {
    std::string algorithm;
    uint64_t seed = 1;
    double seconds = 0;
    size_t segments = 0;
    std::vector<PlanNode> nodes;
    std::vector<PlanFragment> fragments;
};

Statistics measure(const PlanTree& tree);

}  // namespace bspwalk
