#include "paint/batches.h"

#include <algorithm>

namespace bspwalk {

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

void Batches::add(const PosedModel& model, std::span<const Stroke> strokes, Shading shading) {
    if (!model.hasTangles()) return addPlain(model, strokes, shading);
    for (auto first = strokes.begin(); first != strokes.end();) {
        const bool isTangled = model.fan(first->fragment).isTangled;
        const auto last = std::find_if(first, strokes.end(), [&](const Stroke& stroke) {
            return model.fan(stroke.fragment).isTangled != isTangled;
        });
        isTangled ? addTangled(model, {first, last}, shading) : addPlain(model, {first, last}, shading);
        first = last;
    }
}

void Batches::addTangled(const PosedModel& model, std::span<const Stroke> strokes, Shading shading) {
    for (const Stroke& stroke : strokes) {
        const Fan& fan = model.fan(stroke.fragment);
        const bool blended = shading != Shading::Depth && fan.coverage == Coverage::Glass;
        if (&stroke == strokes.data() || runs_.back().blended != blended) runs_.push_back({used_, 0, blended, true});
        runs_.back().indexCount += addTriangles(fan);
    }
}

void Batches::addPlain(const PosedModel& model, std::span<const Stroke> strokes, Shading shading) {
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
        const Fan& fan = model.fan(stroke.fragment);
        const bool blended = shading == Shading::Lit ? fan.coverage != Coverage::Opaque
                                                     : shading == Shading::Flat && fan.coverage == Coverage::Glass;
        if (blended) {
            endOpaque();
            if (runs_.size() == firstRun || !runs_.back().blended) runs_.push_back({used_, 0, true});
        }
        const uint32_t count = addTriangles(fan);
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
