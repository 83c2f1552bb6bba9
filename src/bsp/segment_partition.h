#pragma once

#include <span>
#include <vector>

#include "bsp/statistics.h"

// Section 6 of Paterson and Yao's Optimal Binary Space Partitions for Orthogonal Objects: a partition of n
// axis-parallel segments in d dimensions into O(n^(d/(d-1))) fragments.
namespace bspwalk {

struct AxisSegment {
    std::vector<double> start;  // d coordinates
    int axis;
    double end;  // along `axis`; greater than the start's
};

struct SegmentNode {
    int axis;
    double coordinate;
    uint32_t below = kNoNode;
    uint32_t above = kNoNode;
    std::vector<AxisSegment> fragments;  // those in its hyperplane
    CutKind kind = CutKind::Measure;
};

// Node 0 is the root; there is none if there are no segments. All must have the same dimension, at least 2, or it
// throws Failure.
// In the plane the bound is only n^2; `paterson-yao` on a plan gives 3n. Coordinates are compared exactly.
// Throws SizeLimitPassed once the nodes and fragments are sure to pass `maxSize`, and Cancelled if asked to.
std::vector<SegmentNode> partitionSegments(std::span<const AxisSegment> segments, size_t maxSize, Progress& progress);

// Returns the statistics of a partition that was built from `segments` segments.
Statistics measure(std::span<const SegmentNode> nodes, size_t segments);

}  // namespace bspwalk
