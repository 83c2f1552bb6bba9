#pragma once

#include <functional>

#include "bsp/builder.h"

namespace bspwalk {

using CutWatcher = std::function<void(const Cell&, const Cut&)>;

// Builds on one thread, and shows `watcher` every cut that the algorithm chooses, even those that the tree leaves out.
// Each side of a cut then gets its own copy of the watcher, so what a watcher remembers is its path from the root.
std::shared_ptr<const Tree> watchBuild(const std::shared_ptr<const Scene>& scene, std::string_view algorithm,
                                       const BuildOptions& options, const CutWatcher& watcher, Progress& progress);

}  // namespace bspwalk
