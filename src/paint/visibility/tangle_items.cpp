#include "paint/visibility/tangle_items.h"

#include <algorithm>

namespace bspwalk {

// An explosion moves the vertices, and not the scene's planes.
bool facesAway(const PosedModel& model, uint32_t fragment, const Projection& projection) {
    const Vec3 normal = model.planeOf(fragment).normal;
    return !projection.seesFrontOf({normal, glm::dot(normal, Vec3(model.ringOf(model.fan(fragment))[0].position))});
}

void sortFarthestFirst(const PosedModel& model, const glm::vec3& ahead, std::span<DrawItem> items) {
    std::ranges::sort(items, {}, [&](const DrawItem& item) {
        const std::span<const VertexPlace> ring = model.ringOf(model.fan(item.fragment));
        float sum = 0;
        for (const VertexPlace& place : ring) sum -= glm::dot(place.position, ahead);
        return std::pair(sum / float(ring.size()), item.fragment);
    });
}

void sortTangles(const PosedModel& model, const Camera& camera, Sorted which, std::span<DrawItem> items) {
    if (!model.hasTangles()) return;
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
        sortFarthestFirst(model, camera.ahead(), {moved, last});
        first = last;
    }
}

}  // namespace bspwalk
