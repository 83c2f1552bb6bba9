#pragma once

#include "paint/inspect/overlays.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// A CutShape is where one cut can be seen: its rim, and the lines in which it meets faces.
struct CutShape {
    struct Trace {
        glm::vec3 from;
        glm::vec3 to;
        uint32_t fragment;
        bool isSplit;  // otherwise the cut runs along an edge that the face already had
    };

    // The rim is the node's plane within its cell and `box`. It may have no corners.
    CutShape(const PaintModel& model, uint32_t node, const Box& box);

    std::vector<Vec3> rim;
    std::vector<Trace> traces;
};

// Strokes a square grid over a convex polygon. Its lines are where they would be on any other polygon of that plane.
void addGrid(Overlays& overlays, std::span<const Vec3> corners, double spacing, const StrokeStyle& style);

}  // namespace bspwalk
