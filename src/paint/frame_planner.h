#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

// All that one frame paints, in order, as plain data. OpenGL and the SVG writer both draw from this.
struct FramePlan {
    // An overlay, and how many of the strokes are painted before it.
    struct PlacedOverlay {
        uint32_t overlay;
        uint32_t after;
    };

    Projection projection;
    std::span<const Stroke> strokes;
    std::span<const PlacedOverlay> overlays;
    size_t strokesWanted;  // before any were held back to stop the frame early
    bool coversPicture;
};

class FramePlanner {
public:
    explicit FramePlanner(std::shared_ptr<const PaintModel> model) : displayed_(std::move(model)) {}

    // The result lasts until the next call.
    FramePlan plan(const Shot& shot);

    DisplayedTree& displayed() { return displayed_; }
    const DisplayedTree& displayed() const { return displayed_; }

private:
    void rankOverlays(const Projection& projection);
    void placeOverlays(const Shot& shot, const PaintList& list, size_t strokes);

    DisplayedTree displayed_;
    PaintOrder order_;
    int rankedRevision_ = -1;
    std::vector<std::pair<uint32_t, uint32_t>> overlaysByNode_;
    std::vector<Probe> probes_;  // the overlays that belong to nodes, front to back
    std::vector<uint32_t> probedOverlays_;
    std::vector<FramePlan::PlacedOverlay> placed_;
};

}  // namespace bspwalk
