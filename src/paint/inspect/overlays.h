#pragma once

#include <vector>

#include "bsp/tree.h"
#include "paint/model/vertex.h"

namespace bspwalk {

// A flat, unlit convex polygon that is painted among the fragments: a cut, a cell's wall, or a section's cap.
struct Overlay {
    enum class Layer : uint8_t { InPlace, Cap, XRay };

    uint32_t node;  // an InPlace overlay is painted at this node's turn
    Layer layer;
    uint32_t firstVertex;  // a hub, the corners, and the first corner again
    uint32_t vertexCount;
    uint32_t cutter = 0;  // a cap's plane, as an index among the cutaway's
};

struct OverlayStyle {
    glm::vec3 colour;
    float fill;  // opacities
    float rim;
    Overlay::Layer layer = Overlay::Layer::InPlace;
};

struct Overlays {
    std::vector<Overlay> all;
    std::vector<VertexPlace> places;
    std::vector<VertexShading> looks;  // the colour and fill are `litColour`; `outline` holds 1 at the hub, and the rim

    void add(std::span<const Vec3> corners, const OverlayStyle& style, uint32_t node = kNoNode);
    std::span<const VertexPlace> ringOf(const Overlay& overlay) const {
        return {&places[overlay.firstVertex + 1], overlay.vertexCount - 2};
    }
};

}  // namespace bspwalk
