#pragma once

#include <span>
#include <vector>

#include "paint/light/sunlit_fans.h"
#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"

namespace bspwalk {

// If both members are set, each run says whether it needs shadow lookups.
struct SunInView {
    const SunlitFans* fans = nullptr;
    const Projection* eye = nullptr;
};

// Batches turns draw items into triangle indices, in a few runs that each take one draw call.
class Batches {
public:
    // These bits are the shader features that a run may need. Each is slow in software, and harmless if unneeded.
    enum Need : uint8_t { Blending = 1, Textures = 2, Sun = 4, SunThroughGlass = 8, Emission = 16 };

    struct Run {
        uint32_t firstIndex;
        uint32_t indexCount;
        uint8_t needs;
        bool isTangled = false;  // it needs the depth test; and if it is blended it is glass, which writes no depth
        PixelRange shown = kAllPixels;  // outside this, the run would be painted over

        bool isBlended() const { return (needs & Blending) != 0; }
    };

    void clear();
    // Appends the draw items, starting a new run. A draw call is dear on any renderer, so draw items get a run of their
    // own only where that spares many pixels: because they need less than their neighbours, or are mostly hidden.
    void add(const PosedModel& model, std::span<const DrawItem> items, Shading shading, const SunInView& sun = {});

    std::span<const uint32_t> indices() const { return {indices_.data(), used_}; }
    std::span<const Run> runs() const { return runs_; }

private:
    uint32_t addTriangles(const Fan& fan);
    void addToRun(const Fan& fan, uint8_t needs, uint32_t pixels, const PixelRange& shown);

    std::vector<uint32_t> indices_;
    uint32_t used_ = 0;
    std::vector<Run> runs_;
    uint32_t pixelsWorthARun_ = 0;  // in the draw items' boxes, which they about half fill
    // These describe the last run.
    bool isOpen_ = false;
    uint64_t pixelsInRun_ = 0;
    uint64_t pixelsOverserved_ = 0;  // since the last draw item that had all of its needs
};

}  // namespace bspwalk
