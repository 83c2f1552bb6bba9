#pragma once

#include "gl/index_buffer.h"
#include "gl/render_resources.h"
#include "gl/vertex_buffers.h"
#include "paint/model/plain_model.h"

namespace bspwalk {

// A ZBuffer draws a model the usual way, for comparison: the file's triangles from static buffers, depth-tested, the
// opaque ones first and unblended, then the rest blended in file order.
class ZBuffer {
public:
    explicit ZBuffer(const PlainModel& model);

    // Draws into the bound target, which needs a depth buffer. From the shot it takes the camera, the viewport, the
    // cuts, the background and the sides. `nearest` is from nearestDepth(): the farther the near plane, the finer the
    // depths. `objects` may be null. With `cullsObjects`, those whose boxes are off screen are not sent.
    void draw(const Shot& shot, double nearest, const std::shared_ptr<const ObjectTable>& objects,
              RenderResources& resources, bool cullsObjects = false);

private:
    void findRangesInView(const PlainModel::Run& run, const Projection& projection);

    std::shared_ptr<const Scene> scene_;
    Shading shading_;
    VertexBuffers vertices_;
    GlBuffer indices_;
    std::vector<PlainModel::Run> runs_;
    std::vector<PlainModel::Object> objects_;
    std::vector<IndexRange> ranges_;
    RangeDrawer drawer_;
};

}  // namespace bspwalk
