#pragma once

#include "cli/options.h"

namespace bspwalk {

// What --viewpoint, --storey and --room ask for.
struct NamedView {
    std::optional<Camera> camera;
    Cutaway cutaway;
    std::optional<size_t> storey;  // that is shown alone
    Sun sun;
};

// Throws Failure, listing what there is, if a name is not known.
// A drawing's --storey says where to cut and hides nothing, so it passes false.
NamedView namedViewOf(const Scene& scene, const Options& options, bool showsStoreyAlone = true);

}  // namespace bspwalk
