#pragma once

#include "gl/frame_drawer.h"
#include "gl/target.h"

namespace bspwalk {

// This computes screen-space ambient occlusion (SSAO), the soft shade in corners and under furniture, from the depths
// of what one view shows.
class AmbientOcclusion {
public:
    // Renders the occlusion texture. `plan` must be of the view in sunlight shading. `ground` may be null.
    void paint(const FramePlan& plan, const Ground* ground, FrameDrawer& drawer, RenderResources& resources);

    // The texture's red channel is 0 in the open, and nears 1 in a deep corner.
    GLuint texture() const { return occlusion_[0] ? occlusion_[0]->texture() : 0; }

private:
    std::optional<Target> distances_;
    std::array<std::optional<Target>, 2> occlusion_;
};

}  // namespace bspwalk
