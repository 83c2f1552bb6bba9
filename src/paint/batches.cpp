#include "paint/batches.h"

#include <algorithm>

namespace bspwalk {

uint8_t Batches::needsOf(const Fan& fan, Shading shading) {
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

// The flat values of triangle (0, i - 1, i) are at vertex i, so that one goes where the driver takes them from.
void Batches::clear(bool firstVertexProvokes) {
    firstPair_ = firstVertexProvokes ? Bits{2, 0, 1, 3, 0, 2} : Bits{0, 1, 2, 0, 2, 3};
    stepToNextPair_ = firstVertexProvokes ? Bits{2, 0, 2, 2, 0, 2} : Bits{0, 2, 2, 0, 2, 2};
    used_ = 0;
    runs_.clear();
    ranges_.clear();
    jobs_.clear();
    ringPlace_.reset();
}

void Batches::addRange(const IndexRange& range, const Run& manner) {
    if (range.count == 0) return;
    if (isOpen_) {
        const Run& run = runs_.back();
        isOpen_ = manner.isTangled == run.isTangled && manner.cullsBacks == run.cullsBacks &&
                  manner.shown == run.shown && (!manner.isTangled || manner.isBlended() == run.isBlended());
    }
    if (!std::exchange(isOpen_, true)) runs_.emplace_back(manner).firstRange = ranges_.size();
    Run& run = runs_.back();
    run.needs |= manner.needs | Textures | Sun | SunThroughGlass | Emission;
    if (run.rangeCount > 0 && ranges_.back().first + ranges_.back().count == range.first) {
        ranges_.back().count += range.count;
    } else {
        ranges_.push_back(range);
        ++run.rangeCount;
    }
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
        runs_.push_back({uint32_t(ranges_.size()), 1, 0, fan.isTangled, false, shown});
        ranges_.push_back({used_, 0});
        pixelsInRun_ = pixelsOverserved_ = 0;
    }
    ranges_.back().count += addTriangles(fan);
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
