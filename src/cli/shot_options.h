#pragma once

#include "bsp/tree.h"
#include "cli/named_view.h"
#include "cli/options.h"

namespace bspwalk {

// All of the picture that the flags decide, but for the rasteriser's precision. Throws UsageError if they make none.
Shot chooseShot(const Tree& tree, const Options& options, const NamedView& named = {});
Inspection chooseInspection(const Options& options);

}  // namespace bspwalk
