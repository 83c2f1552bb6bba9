#pragma once

#include <memory>

#include "base/failure.h"
#include "base/progress.h"
#include "bsp/algorithms/algorithms.h"
#include "bsp/size_limit.h"
#include "bsp/tree.h"

namespace bspwalk {

SizeLimitPassed pastSizeLimit(std::string_view algorithm, size_t maxSize);

// The same scene, algorithm and options give the same tree on any number of threads.
// Throws SizeLimitPassed once the tree is sure to pass options.maxSize or its share of memory, and Cancelled if asked
// to.
std::shared_ptr<const Tree> buildTree(const std::shared_ptr<const Scene>& scene, const Algorithm& algorithm,
                                      const BuildOptions& options, Progress& progress);

// Builds a tree of these faces alone, by the default algorithm. `faces` must be in rising order.
std::shared_ptr<const Tree> buildTreeOfFaces(const std::shared_ptr<const Scene>& scene, std::span<const uint32_t> faces,
                                             bool allowsTangles);

}  // namespace bspwalk
