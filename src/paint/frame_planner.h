#pragma once

#include "paint/markup.h"

namespace bspwalk {

// All that one frame paints, in order, as plain data. OpenGL and the SVG writer both draw from this.
struct FramePlan {
    // A veil, and how many of the strokes are painted before it.
    struct PlacedVeil {
        uint32_t veil;
        uint32_t after;
    };

    Projection projection;
    std::span<const Stroke> strokes;
    std::span<const PlacedVeil> veils;
    size_t strokesWanted;  // before any were held back to stop the frame early
    bool coversPicture;
};

class FramePlanner {
public:
    explicit FramePlanner(std::shared_ptr<const PaintModel> model) : markup_(std::move(model)) {}

    // The result lasts until the next call.
    FramePlan plan(const Shot& shot);

    Markup& markup() { return markup_; }
    const Markup& markup() const { return markup_; }

private:
    void rankVeils(const Projection& projection);
    void placeVeils(const Shot& shot, const PaintList& list, size_t strokes);

    Markup markup_;
    PaintOrder order_;
    int rankedRevision_ = -1;
    std::vector<std::pair<uint32_t, uint32_t>> veilsByNode_;
    std::vector<Probe> probes_;  // the veils that belong to nodes, front to back
    std::vector<uint32_t> probedVeils_;
    std::vector<FramePlan::PlacedVeil> placed_;
};

}  // namespace bspwalk
