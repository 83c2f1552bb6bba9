#include "paint/tangle_strokes.h"

#include <algorithm>

#include "bsp/tree_index.h"

namespace bspwalk {

void sortTangles(const PaintModel& model, const Camera& camera, Sorted which, std::span<Stroke> strokes) {
    if (!model.hasTangles) return;
    const glm::vec3 ahead = camera.ahead();
    const auto nearness = [&](const Stroke& stroke) {
        const std::span<const VertexPlace> ring = model.ringOf(model.fans[stroke.fragment]);
        float sum = 0;
        for (const VertexPlace& place : ring) sum -= glm::dot(place.position, ahead);
        return sum / float(ring.size());
    };
    const auto staysPut = [&](const Stroke& stroke) {
        return which == Sorted::Glass && model.fans[stroke.fragment].coverage != Coverage::Glass;
    };
    for (auto first = strokes.begin(); first != strokes.end();) {
        if (!model.fans[first->fragment].isTangled) {
            ++first;
            continue;
        }
        const Node& tangle = model.tree->nodes[nodeHolding(*model.tree, first->fragment)];
        const auto last = std::find_if(first, strokes.end(), [&](const Stroke& stroke) {
            return stroke.fragment - tangle.firstFragment >= tangle.fragmentCount;
        });
        const auto moved = std::stable_partition(std::find_if_not(first, last, staysPut), last, staysPut);
        std::ranges::stable_sort(moved, last, {}, nearness);
        first = last;
    }
}

}  // namespace bspwalk
