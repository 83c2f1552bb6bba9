#include "paint/inspect/overlays.h"

#include "geometry/polygon.h"

namespace bspwalk {

void Overlays::add(std::span<const Vec3> corners, const OverlayStyle& style, uint32_t node) {
    const Vec3 normal = areaVector(corners);
    if (!(glm::length(normal) > 0)) return;
    all.push_back({node, style.layer, uint32_t(places.size()), uint32_t(corners.size() + 2)});
    MitreFinder mitres;
    mitres.find(corners, glm::normalize(normal), style.fill == 1);
    VertexShading look = makeVertexShading({.opacity = style.fill}, {.colour = style.colour});
    look.outline = {1, uint8_t(255 * style.rim), 0, 0};
    places.push_back({meanCorner(corners), VertexPlace::packMitre(Vec3(0))});
    looks.push_back(look);
    look.outline[0] = 0;
    for (size_t i = 0; i <= corners.size(); ++i) {
        places.push_back({corners[i % corners.size()], VertexPlace::packMitre(mitres.atCorner(i % corners.size()))});
        looks.push_back(look);
    }
}

}  // namespace bspwalk
