#pragma once

#include "bsp/segment_partition.h"
#include "bsp/tree.h"
#include "io/system/files.h"
#include "plan/plan_tree.h"

namespace bspwalk {

// Writes the "bspwalk-tree" format of docs/formats.md, in the model file's coordinates.
void writeTree(const Path& path, const Tree& tree);
void writeTree(const Path& path, const PlanTree& tree);
void writeTree(const Path& path, std::span<const SegmentNode> nodes, size_t dimensions);

}  // namespace bspwalk
