#pragma once

#include <optional>

#include "gl/program.h"
#include "gl/target.h"

namespace bspwalk {

// This accumulation buffer antialiases by averaging frames that are each jittered by part of a pixel. A frame may
// itself be multisampled, unless it was culled by the coverage mask, which samples only the pixels' centres.
//
// The frames are summed in whole numbers, which is exact on every driver and needs no target that WebGL 2 lacks.
class Accumulator {
public:
    static constexpr int kMaxFrames = 256;  // whose sum fits in 16 bits

    // Forgets the frames so far.
    void restart() { frames_ = 0; }
    int frames() const { return frames_; }

    // Binds the target for the next frame, and returns `viewport` with that frame's jitter; the first has none.
    Viewport beginFrame(Viewport viewport, Target::Format format);
    void endFrame();

    // While only one frame is accumulated, parts of it can be replaced by drawing between these two calls.
    void beginPatching(const Viewport& viewport);
    void endPatching(std::span<const PixelRange> patches) const;

    // Returns the mean of the frames so far, of which there must be at least one.
    const Target& picture() const { return *frame_; }

private:
    void addToSum(bool isFirst);
    void drawOverAll() const;

    std::optional<Target> frame_;
    std::optional<Target> multisampled_;
    std::optional<Target> patch_;
    std::array<std::optional<Target>, 2> sums_;  // whole numbers cannot be blended, so these take turns
    std::optional<Program> add_;
    std::optional<Program> divide_;
    GlVertexArray noVertices_;
    int frames_ = 0;
    std::optional<PixelRange> unresolved_;  // set while a multisampled frame is being drawn
};

}  // namespace bspwalk
