#pragma once

#include <memory>
#include <optional>

#include "gl/render_resources.h"
#include "gl/vertex_buffers.h"
#include "paint/batches.h"
#include "paint/frame_planner.h"

namespace bspwalk {

struct FrameReport {
    size_t fragments = 0;  // painted, or that would be if the frame were not stopped early
    size_t drawCalls = 0;
    double orderMilliseconds = 0;  // the processor's part: from the camera to the list of triangles
};

// Draws one tree back to front, with no depth test.
class Painter {
public:
    Painter(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model);

    const std::shared_ptr<RenderResources>& resources() const { return resources_; }
    DisplayedTree& displayed() { return planner_.displayed(); }

    // Into the target that is bound, whose size must be the shot's.
    FrameReport paint(const Shot& shot);

private:
    // Strokes up to the end of a run, and then overlays.
    struct Pass {
        size_t endRun;
        uint32_t endOverlayIndex;
    };

    void arrange(const FramePlan& plan, Shading shading);
    void upload();
    void draw(const Shot& shot, const Projection& projection);

    std::shared_ptr<RenderResources> resources_;
    FramePlanner planner_;
    DisplayedTree::Revisions uploaded_;
    VertexBuffers vertices_;
    std::optional<VertexBuffers> overlayVertices_;
    Batches batches_;
    std::vector<uint32_t> overlayIndices_;
    std::vector<Pass> passes_;
};

}  // namespace bspwalk
