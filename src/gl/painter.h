#pragma once

#include <memory>

#include "gl/studio.h"
#include "gl/vertex_buffers.h"
#include "paint/batches.h"
#include "paint/paint_order.h"

namespace bspwalk {

// All that decides a picture, besides the tree.
struct Shot {
    Camera camera;
    Viewport viewport;
    Shading shading = Shading::Lit;
    bool creases = true;  // in lit shading
    Culling culling;

    bool operator==(const Shot&) const = default;
};

struct FrameReport {
    size_t fragments = 0;  // painted
    size_t drawCalls = 0;
    double orderMilliseconds = 0;  // the processor's part: from the camera to the list of triangles
};

// Draws one tree back to front, with no depth test.
class Painter {
public:
    Painter(std::shared_ptr<Studio> studio, std::shared_ptr<const PaintModel> model);

    const PaintModel& model() const { return *model_; }
    const std::shared_ptr<Studio>& studio() const { return studio_; }

    // Into the target that is bound, whose size must be the shot's.
    FrameReport paint(const Shot& shot);

private:
    std::shared_ptr<Studio> studio_;
    std::shared_ptr<const PaintModel> model_;
    VertexBuffers vertices_;
    PaintOrder order_;
    Batches batches_;
};

}  // namespace bspwalk
