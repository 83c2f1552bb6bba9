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
    return (isBlended ? Batches::Blending : 0) | (fan.isTextured && isLit ? Batches::Textures : 0) |
           (fan.isEmissive && isLit ? Batches::Emission : 0);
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

// A fan that is to be scissored to `shown` gets a run to itself.
inline void Batches::addToRun(const Fan& fan, uint8_t needs, uint32_t pixels, const PixelRange& shown) {
    const bool isAlone = shown != kAllPixels;
    if (isOpen_) {
        const Run& run = runs_.back();
        pixelsOverserved_ = (run.needs & ~needs) != 0 ? pixelsOverserved_ + pixels : 0;
        const bool asksMore = (needs & ~run.needs) != 0;
        const bool isBlended = (needs & Blending) != 0;
        isOpen_ = !isAlone && fan.isTangled == run.isTangled && pixelsOverserved_ < pixelsWorthARun_ &&
                  !(asksMore && pixelsInRun_ > pixelsWorthARun_) &&
                  (isBlended == run.isBlended() || (!isBlended && !fan.isTangled));
    }
    if (!isOpen_) {
        runs_.push_back({used_, 0, 0, fan.isTangled, shown});
        pixelsInRun_ = pixelsOverserved_ = 0;
    }
    runs_.back().indexCount += addTriangles(fan);
    runs_.back().needs |= needs;
    pixelsInRun_ += pixels;
    isOpen_ = !isAlone;
}

void Batches::add(const PosedModel& model, std::span<const DrawItem> items, Shading shading, const SunInView& sun) {
    pixelsWorthARun_ = shading == Shading::Lit ? 20'000 : 60'000;
    isOpen_ = false;
    for (const DrawItem& item : items) {
        const Fan& fan = model.fan(item.fragment);
        const uint8_t needs = needsOf(fan, shading);
        const bool isLarge = item.pixels > pixelsWorthARun_ && !fan.isTangled;
        const bool isMostlyHidden = isLarge && item.pixels - pixelsWorthARun_ > item.shown().area();
        const PixelRange shown = isMostlyHidden ? item.shown() : kAllPixels;
        const SunlitFans::Reach reach =
            sun.fans != nullptr ? sun.fans->reachOn(model, item, *sun.eye) : SunlitFans::Reach{kNoPixels, false};
        const PixelRange sunlit = reach.pixels.within(item.shown());
        const uint8_t inSun = sunlit.empty() ? needs : needs | Sun | (reach.isThroughGlass ? SunThroughGlass : 0);
        // A patch of sun on a large floor is painted over the floor in shade.
        const bool hasPatch =
            isLarge && !sunlit.empty() && (needs & Blending) == 0 && 3 * sunlit.area() < item.shown().area();
        addToRun(fan, hasPatch ? needs : inSun, item.pixels, shown);
        if (hasPatch) addToRun(fan, inSun, sunlit.area(), sunlit);
    }
}

}  // namespace bspwalk
