#include "paint/batches.h"

#include <algorithm>

namespace bspwalk {
namespace {

uint8_t needsOf(const Fan& fan, Shading shading) {
    if (shading == Shading::Depth) return 0;
    if (shading == Shading::Sunlight) {
        return (fan.coverage == Coverage::Glass && fan.isTangled ? Batches::Blending : 0) |
               (fan.coverage != Coverage::Opaque && fan.isTextured ? Batches::Textures : 0);
    }
    const bool isLit = shading == Shading::Lit;
    const bool isBlended =
        fan.coverage == Coverage::Glass || (fan.coverage == Coverage::CutOut && isLit && !fan.isTangled);
    return (isBlended ? Batches::Blending : 0) | (fan.isTextured && isLit ? Batches::Textures : 0);
}

}  // namespace

void Batches::clear() {
    used_ = 0;
    runs_.clear();
}

inline uint32_t Batches::addTriangles(const Fan& fan) {
    const uint32_t count = 3 * (fan.vertexCount - 2);
    if (indices_.size() < used_ + count) indices_.resize(2 * size_t{used_ + count});
    uint32_t* index = &indices_[used_];
    for (uint32_t vertex = fan.firstVertex + 2; vertex < fan.firstVertex + fan.vertexCount; ++vertex) {
        *index++ = fan.firstVertex;
        *index++ = vertex - 1;
        *index++ = vertex;
    }
    used_ += count;
    return count;
}

void Batches::add(const PosedModel& model, std::span<const Stroke> strokes, Shading shading,
                  const SunlitStrokes* sunlit) {
    // In the strokes' boxes, which they about half fill.
    const uint32_t pixelsWorthARun = shading == Shading::Lit ? 20'000 : 60'000;
    bool mayJoin = false;
    uint64_t pixelsInRun = 0;
    uint64_t pixelsOverserved = 0;  // since the last stroke that had all of the run's needs
    for (const Stroke& stroke : strokes) {
        const Fan& fan = model.fan(stroke.fragment);
        const uint8_t needs = needsOf(fan, shading) | (sunlit != nullptr && sunlit->mayHold(model, stroke) ? Sun : 0);
        const bool isMostlyHidden = stroke.pixels > pixelsWorthARun && !fan.isTangled &&
                                    stroke.pixels - pixelsWorthARun > stroke.shown().area();
        if (mayJoin) {
            const Run& run = runs_.back();
            pixelsOverserved = (run.needs & ~needs) != 0 ? pixelsOverserved + stroke.pixels : 0;
            const bool asksMore = (needs & ~run.needs) != 0;
            const bool isBlended = (needs & Blending) != 0;
            mayJoin = !isMostlyHidden && fan.isTangled == run.isTangled && pixelsOverserved < pixelsWorthARun &&
                      !(asksMore && pixelsInRun > pixelsWorthARun) &&
                      (isBlended == run.isBlended() || (!isBlended && !fan.isTangled));
        }
        if (!mayJoin) {
            runs_.push_back({used_, 0, 0, fan.isTangled, isMostlyHidden ? stroke.shown() : kAllPixels});
            pixelsInRun = pixelsOverserved = 0;
        }
        runs_.back().indexCount += addTriangles(fan);
        runs_.back().needs |= needs;
        pixelsInRun += stroke.pixels;
        mayJoin = !isMostlyHidden;
    }
}

}  // namespace bspwalk
