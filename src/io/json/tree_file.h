#pragma once

#include "bsp/algorithms/given.h"
#include "bsp/segment_partition.h"
#include "bsp/tree.h"
#include "plan/plan_tree.h"
#include "system/files.h"

namespace bspwalk {

// Writes the "bspwalk-tree" format of docs/formats.md, in the model file's coordinates.
void writeTree(const Path& path, const Tree& tree);
void writeTree(const Path& path, const PlanTree& tree);
void writeTree(const Path& path, std::span<const SegmentNode> nodes, size_t dimensions);

// Reads only the planes and links of such a file, which may be anybody's. Each plane has one number more than there
// are `dimensions`, 3 or a plan's 2. Throws Failure with the file, the node and the cause.
std::shared_ptr<const GivenCuts> loadGivenCuts(const Path& path, int dimensions);

}  // namespace bspwalk
