#include "paint/batches.h"

namespace bspwalk {

void Batches::clear() {
    used_ = 0;
    runs_.clear();
}

void Batches::add(const PaintModel& model, std::span<const Stroke> strokes, Shading shading) {
    constexpr uint64_t kPixelsWorthARun = 100'000;
    const size_t firstRun = runs_.size();
    uint32_t opaqueSince = used_;
    uint64_t opaquePixels = 0;
    const auto endOpaque = [&] {
        if (opaqueSince == used_) return;
        if (runs_.size() > firstRun && opaquePixels < kPixelsWorthARun) {
            runs_.back().indexCount += used_ - opaqueSince;
        } else {
            runs_.push_back({opaqueSince, used_ - opaqueSince, false});
        }
    };
    for (const Stroke& stroke : strokes) {
        const Fan& fan = model.fans[stroke.fragment];
        const bool blended = shading == Shading::Lit ? fan.coverage != Coverage::Opaque
                                                     : shading == Shading::Flat && fan.coverage == Coverage::Glass;
        if (blended) {
            endOpaque();
            if (runs_.size() == firstRun || !runs_.back().blended) runs_.push_back({used_, 0, true});
        }
        const uint32_t count = 3 * (fan.vertexCount - 2);
        if (indices_.size() < used_ + count) indices_.resize(2 * size_t{used_ + count});
        uint32_t* index = &indices_[used_];
        for (uint32_t vertex = fan.firstVertex + 2; vertex < fan.firstVertex + fan.vertexCount; ++vertex) {
            *index++ = fan.firstVertex;
            *index++ = vertex - 1;
            *index++ = vertex;
        }
        used_ += count;
        opaquePixels += stroke.pixels;
        if (blended) {
            runs_.back().indexCount += count;
            opaqueSince = used_;
            opaquePixels = 0;
        }
    }
    endOpaque();
}

}  // namespace bspwalk
