#pragma once

#include <span>
#include <vector>

#include "paint/light/sunlit_strokes.h"
#include "paint/paint_list.h"
#include "paint/posed_model.h"

namespace bspwalk {

// Strokes as triangles, in a few runs that each take one draw call.
class Batches {
public:
    // What a run's pixels may need, as bits. Each is dear on a software renderer, and harmless where it is not needed.
    enum Need : uint8_t { Blending = 1, Textures = 2, Sun = 4 };

    struct Run {
        uint32_t firstIndex;
        uint32_t indexCount;
        uint8_t needs;
        bool isTangled = false;  // it needs the depth test; and if it is blended it is glass, which writes no depth
        PixelRange shown = kAllPixels;  // what it would paint beyond this is painted over

        bool isBlended() const { return (needs & Blending) != 0; }
    };

    void clear();
    // Appends the strokes, starting a new run. A draw call is dear on any renderer, so strokes get a run of their own
    // only where that spares many pixels: because they need less than their neighbours, or are mostly hidden.
    void add(const PosedModel& model, std::span<const Stroke> strokes, Shading shading,
             const SunlitStrokes* sunlit = nullptr);

    std::span<const uint32_t> indices() const { return {indices_.data(), used_}; }
    std::span<const Run> runs() const { return runs_; }

private:
    uint32_t addTriangles(const Fan& fan);

    std::vector<uint32_t> indices_;
    uint32_t used_ = 0;
    std::vector<Run> runs_;
};

}  // namespace bspwalk
