#pragma once

#include <span>
#include <vector>

#include "paint/paint_list.h"
#include "paint/posed_model.h"

namespace bspwalk {

// Strokes as triangles, in a few runs that each take one draw call.
class Batches {
public:
    struct Run {
        uint32_t firstIndex;
        uint32_t indexCount;
        bool blended;
        bool isTangled = false;  // it needs the depth test; and if it is blended it is glass, which writes no depth
    };

    void clear();
    // Appends the strokes, starting a new run. Blending is dear on a software renderer and a draw call is dear on any,
    // so opaque strokes between panes of glass get a run of their own only if they are large.
    void add(const PosedModel& model, std::span<const Stroke> strokes, Shading shading);

    std::span<const uint32_t> indices() const { return {indices_.data(), used_}; }
    std::span<const Run> runs() const { return runs_; }

private:
    void addPlain(const PosedModel& model, std::span<const Stroke> strokes, Shading shading);
    void addTangled(const PosedModel& model, std::span<const Stroke> strokes, Shading shading);
    uint32_t addTriangles(const Fan& fan);
    std::vector<uint32_t> indices_;
    uint32_t used_ = 0;
    std::vector<Run> runs_;
};

}  // namespace bspwalk
