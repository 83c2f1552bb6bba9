#pragma once

#include <optional>

#include "gl/program.h"
#include "gl/target.h"

namespace bspwalk {

// Averages frames that are each moved by part of a pixel, which smooths edges. The mask samples pixel centres, so
// multisampling within one frame is not open to us.
class Exposure {
public:
    // Forgets the frames so far.
    void restart() { frames_ = 0; }
    int frames() const { return frames_; }

    // Binds the target for the next frame, and returns `viewport` with that frame's jitter; the first has none.
    Viewport beginFrame(Viewport viewport, Target::Format format);
    void endFrame();

    // The mean of the frames so far; there must be one.
    const Target& picture() const { return frames_ > 1 ? *mean_ : *frame_; }

private:
    void addToMean(float weight);

    std::optional<Target> frame_;
    std::optional<Target> mean_;
    std::optional<Program> copy_;
    GlVertexArray noVertices_;
    int frames_ = 0;
};

}  // namespace bspwalk
