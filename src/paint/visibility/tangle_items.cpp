#include "paint/visibility/tangle_items.h"

#include <algorithm>

namespace bspwalk {

void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<DrawItem> items) {
    if (!model.hasTangles()) return;
    const glm::vec3 ahead = camera.ahead();
    const auto nearness = [&](const DrawItem& item) {
        const std::span<const VertexPlace> ring = model.ringOf(model.fan(item.fragment));
        float sum = 0;
        for (const VertexPlace& place : ring) sum -= glm::dot(place.position, ahead);
        return sum / float(ring.size());
    };
    const auto staysPut = [&](const DrawItem& item) {
        return which == Sorted::Glass && model.fan(item.fragment).coverage != Coverage::Glass;
    };
    for (auto first = items.begin(); first != items.end();) {
        if (!model.fan(first->fragment).isTangled) {
            ++first;
            continue;
        }
        const std::pair<uint32_t, uint32_t> tangle = model.tangleAround(first->fragment);
        const auto last = std::find_if(first, items.end(), [&](const DrawItem& item) {
            return item.fragment < tangle.first || item.fragment >= tangle.second;
        });
        const auto moved = std::stable_partition(std::find_if_not(first, last, staysPut), last, staysPut);
        std::ranges::stable_sort(moved, last, {}, nearness);
        first = last;
    }
}

}  // namespace bspwalk
