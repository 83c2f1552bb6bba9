#include "paint/visibility/tangle_items.h"

#include <algorithm>

namespace bspwalk {

void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<Stroke> strokes) {
    if (!model.hasTangles()) return;
    const glm::vec3 ahead = camera.ahead();
    const auto nearness = [&](const Stroke& stroke) {
        const std::span<const VertexPlace> ring = model.ringOf(model.fan(stroke.fragment));
        float sum = 0;
        for (const VertexPlace& place : ring) sum -= glm::dot(place.position, ahead);
        return sum / float(ring.size());
    };
    const auto staysPut = [&](const Stroke& stroke) {
        return which == Sorted::Glass && model.fan(stroke.fragment).coverage != Coverage::Glass;
    };
    for (auto first = strokes.begin(); first != strokes.end();) {
        if (!model.fan(first->fragment).isTangled) {
            ++first;
            continue;
        }
        const std::pair<uint32_t, uint32_t> tangle = model.tangleAround(first->fragment);
        const auto last = std::find_if(first, strokes.end(), [&](const Stroke& stroke) {
            return stroke.fragment < tangle.first || stroke.fragment >= tangle.second;
        });
        const auto moved = std::stable_partition(std::find_if_not(first, last, staysPut), last, staysPut);
        std::ranges::stable_sort(moved, last, {}, nearness);
        first = last;
    }
}

}  // namespace bspwalk
