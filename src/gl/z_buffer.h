#pragma once

#include "gl/painter.h"
#include "paint/plain_model.h"

namespace bspwalk {

// The usual way to draw a model, for comparison: the file's own triangles from static buffers under a depth test,
// the opaque ones first and unblended, then the rest blended in file order.
class ZBuffer {
public:
    ZBuffer(const std::shared_ptr<RenderResources>& resources, Shading shading);

    // Into the target that is bound, which needs a depth buffer.
    void draw(const Camera& camera, const Viewport& viewport, const std::optional<Plane>& section = {});

private:
    ZBuffer(std::shared_ptr<RenderResources> resources, Shading shading, const PlainModel& model);

    std::shared_ptr<RenderResources> resources_;
    Shading shading_;
    VertexBuffers vertices_;
    size_t opaqueIndices_;
    size_t otherIndices_;
};

}  // namespace bspwalk
