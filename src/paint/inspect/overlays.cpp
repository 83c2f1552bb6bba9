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

void Overlays::beginStrokes(Overlay::Layer layer, uint32_t node, bool isOfItsCut) {
    all.push_back({node, layer, 0, 0, 0, uint32_t(strokes.size()), 0, isOfItsCut});
}

void Overlays::addStroke(const Vec3& from, const Vec3& to, const StrokeStyle& style, uint32_t fragment) {
    strokes.push_back({from, to, style, fragment});
    ++all.back().strokeCount;
}

void Overlays::addOutline(std::span<const Vec3> corners, const StrokeStyle& style) {
    for (size_t i = 0; i < corners.size(); ++i) addStroke(corners[i], corners[(i + 1) % corners.size()], style);
}

}  // namespace bspwalk
