#pragma once

#include <memory>
#include <optional>

#include "gl/index_buffer.h"
#include "gl/render_resources.h"
#include "gl/stroke_buffers.h"
#include "gl/tangle_depths.h"
#include "gl/vertex_buffers.h"
#include "paint/frame_planner.h"

namespace bspwalk {

// DrawOptions are the settings for drawing a frame that its FramePlan does not hold.
struct DrawOptions {
    const FrameLight* light = nullptr;
    const Ground* ground = nullptr;
    Output output = Output::Picture;
    glm::vec2 depthBias{0};          // as in SurfaceStyle
    PixelRange part = kAllPixels;    // pixels outside this are left as they are
    IndexBuffer* indices = nullptr;  // for the plans of a second planner; null for the drawer's own
};

// Draws planned frames back to front, with no depth test, tangles aside. It keeps the last plan's vertices, so each
// view has its own.
class FrameDrawer {
public:
    // Draws the plan into the bound target, whose size must be the shot's.
    void draw(const FramePlan& plan, RenderResources& resources, const DrawOptions& options = {});

private:
    VertexBuffers& uploadModel(const FramePlan& plan, bool withOwners);
    size_t uploadOverlays(const FramePlan& plan);
    void uploadStrokes(const FramePlan& plan);

    std::unique_ptr<VertexBuffers> vertices_;
    std::unique_ptr<VertexBuffers> overlayVertices_;
    CardSorter sorter_;
    IndexBuffer indices_;
    StreamBuffer overlayIndices_{GL_ELEMENT_ARRAY_BUFFER};
    StrokeBuffers strokeBuffers_;
    // These are the sources of what the vertex buffers hold now.
    std::shared_ptr<const PaintModel> whole_;
    std::shared_ptr<const PaintModel> model_;
    std::shared_ptr<const DynamicNodes> dynamicNodes_;
    std::shared_ptr<const Overlays> overlays_;
    std::shared_ptr<const Overlays> strokes_;
    std::shared_ptr<const std::vector<VertexShading>> looks_;
    uint64_t revision_ = 0;
    size_t vertexCount_ = 0;
    bool hasOwners_ = false;
    TangleDepths depths_;
};

}  // namespace bspwalk
