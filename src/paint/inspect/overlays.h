#pragma once

#include <vector>

#include "bsp/tree.h"
#include "paint/model/vertex.h"

namespace bspwalk {

// A flat, unlit convex polygon that is painted among the fragments: a cut, a cell's wall, or a section's cap. Or else
// it is a set of strokes, which cost a renderer far fewer pixels.
struct Overlay {
    enum class Layer : uint8_t { InPlace, Cap, XRay };

    uint32_t node;  // an InPlace overlay is painted at this node's turn
    Layer layer;
    uint32_t firstVertex;  // a hub, the corners, and the first corner again
    uint32_t vertexCount;
    uint32_t cutter = 0;  // a cap's plane, as an index among the cutaway's
    uint32_t firstStroke = 0;
    uint32_t strokeCount = 0;
    bool isOfItsCut = false;  // so that pointing at it points at its node
};

struct OverlayStyle {
    glm::vec3 colour;
    float fill;  // opacities
    float rim;
    Overlay::Layer layer = Overlay::Layer::InPlace;
};

struct StrokeStyle {
    glm::vec3 colour;
    float opacity = 1;
    float width = 2.5F;  // in pixels, of a picture up to 720 high
    float fadesAt = 0;   // it is clear at this distance from the eye, and whole at twice that
};

// A Stroke is a line in space that is equally wide on screen at any distance.
struct Stroke {
    glm::vec3 from;
    glm::vec3 to;
    StrokeStyle style;
    uint32_t fragment = kNoNode;  // if it lies on one, it is left out of a frame that leaves that out
};

inline float widthScaleOf(int pictureHeight) { return std::clamp(float(pictureHeight) / 720, 0.8F, 8.0F); }

struct Overlays {
    std::vector<Overlay> all;
    std::vector<VertexPlace> places;
    std::vector<VertexShading> looks;  // the colour and fill are `litColour`; `outline` holds 1 at the hub, and the rim

    std::vector<Stroke> strokes;

    void add(std::span<const Vec3> corners, const OverlayStyle& style, uint32_t node = kNoNode);
    // Starts an overlay, to which the strokes that are added next belong.
    void beginStrokes(Overlay::Layer layer, uint32_t node = kNoNode, bool isOfItsCut = false);
    void addStroke(const Vec3& from, const Vec3& to, const StrokeStyle& style, uint32_t fragment = kNoNode);
    void addOutline(std::span<const Vec3> corners, const StrokeStyle& style);

    std::span<const Stroke> strokesOf(const Overlay& overlay) const {
        return std::span(strokes).subspan(overlay.firstStroke, overlay.strokeCount);
    }
    std::span<const VertexPlace> ringOf(const Overlay& overlay) const {
        if (overlay.vertexCount == 0) return {};
        return {&places[overlay.firstVertex + 1], overlay.vertexCount - 2};
    }
};

}  // namespace bspwalk
