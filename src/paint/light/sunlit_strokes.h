#pragma once

#include "paint/paint_list.h"
#include "paint/posed_model.h"
#include "paint/projection.h"

namespace bspwalk {

// Which fragments the sun's own frames have painted, by their first vertices: an outgrowth's copy of one has another
// number, but the same vertices. Movers' pieces are beyond its end.
using SunlitFans = std::vector<bool>;

// Tells the strokes of a frame that are surely in shadow, and so need not look at the sun's maps.
struct SunlitStrokes {
    Vec3 sun;
    const Projection& view;
    const SunlitFans& fans;

    bool mayHold(const PosedModel& model, const Stroke& stroke) const {
        // It is not worth a look at the plane of one that would never get a run of its own.
        constexpr uint32_t kFewPixels = 200;
        const Fan& fan = model.fan(stroke.fragment);
        if (fan.coverage == Coverage::Glass) return false;
        if (fan.firstVertex < fans.size() && !fans[fan.firstVertex]) return false;
        if (stroke.pixels < kFewPixels) return true;
        const Plane plane = model.planeOf(stroke.fragment);
        return view.seesFrontOf({plane.normal, plane.offset}) == (glm::dot(plane.normal, sun) > 0);
    }
};

}  // namespace bspwalk
