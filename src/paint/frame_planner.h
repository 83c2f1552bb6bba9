#pragma once

#include "paint/batches.h"
#include "paint/clusters/cluster_order.h"
#include "paint/clusters/cluster_sorter.h"
#include "paint/displayed_tree.h"

namespace bspwalk {

// All that one frame paints, in order, as plain data. OpenGL and the SVG writer both draw from this. It owns or shares
// all that it needs, so it can be drawn while the next is planned. One planner's clustered plans must all be drawn, in
// turn and through one IndexBuffer, since each has only the indices that changed.
struct FramePlan {
    // An overlay, and how many of the draw items are painted before it.
    struct PlacedOverlay {
        uint32_t overlay;
        uint32_t after;
    };
    // A Pass draws some runs of draw items, then some overlays' polygons, and then their strokes.
    struct Pass {
        size_t endRun;
        uint32_t endOverlayIndex;
        uint32_t endStroke;
    };

    Shot shot;
    Projection projection;
    std::shared_ptr<const PaintModel> whole;
    std::shared_ptr<const PaintModel> model;           // `whole`, or its exploded copy
    std::shared_ptr<const DynamicNodes> dynamicNodes;  // null if all is at rest
    std::shared_ptr<const Overlays> overlays;
    std::shared_ptr<const std::vector<Bytes4>> tints;  // for each fragment, or empty
    std::shared_ptr<const ObjectTable> objects;
    std::shared_ptr<const std::vector<VertexShading>> looks;  // in place of the model's; may be null

    std::shared_ptr<const std::vector<uint8_t>> hidden;  // for each fragment, or empty
    std::vector<DrawItem> items;
    std::vector<Cluster> clusters;  // for each item, or empty if each is one fragment
    std::vector<PlacedOverlay> placedOverlays;
    std::vector<DrawItem> ghost;  // what was culled, back to front, if that is shown
    float ghostOpacity = 0;
    size_t subtreesSorted = 0;
    size_t fragmentsWanted = 0;    // before any were held back to stop the frame early
    std::vector<PixelRange> gaps;  // ranges that hold every pixel of background

    // These hold the draw items and overlays as triangle indices.
    Batches batches;
    std::vector<uint32_t> overlayIndices;
    std::vector<uint32_t> strokes;  // those of the overlays that may show, in order
    std::vector<Pass> passes;

    double milliseconds = 0;  // the time that planning took

    PosedModel posed() const { return {*model, dynamicNodes.get()}; }
    std::span<const Batches::Run> ghostRuns() const { return batches.runs().subspan(passes.back().endRun); }
    size_t drawCalls() const { return batches.runs().size() + passes.size() - 1; }
};

// Each view needs its own FramePlanner, which learns from one frame how to divide the next among threads.
class FramePlanner {
public:
    // `tree` must have been updated for the shot. A plan that is no longer needed may be handed back for its storage.
    // Runs say whether they need shadow lookups only if `sunlit` is given.
    FramePlan plan(const DisplayedTree& tree, const Shot& shot, FramePlan spent = {}, const Patches& patches = {},
                   const SunlitFans* sunlit = nullptr);

    // Returns what a plan would paint, without making one. The result lasts until the next call of either.
    const PaintList& list(const DisplayedTree& tree, const Shot& shot, const Patches& patches);

private:
    WalkSettings settingsOf(const DisplayedTree& tree, const Shot& shot, const Patches& patches) const;
    void markPainted(const FramePlan& plan, uint8_t mark);
    void rankOverlays(const DisplayedTree& tree, const Projection& projection);
    void placeOverlays(const PaintList& list, FramePlan& plan) const;
    void arrangeTriangles(FramePlan& plan, const WalkSettings& settings, const SunlitFans* sunlit);
    void findGhost(const DisplayedTree& tree, FramePlan& plan);

    PaintOrder order_;
    ClusterOrder clusterOrder_;
    ClusterSorter sorter_;
    Projection projection_;  // of the latest list
    std::shared_ptr<const Overlays> ranked_;
    std::vector<std::pair<uint32_t, uint32_t>> overlaysByNode_;
    std::vector<Probe> probes_;  // the overlays that belong to nodes, front to back
    std::vector<uint32_t> probedOverlays_;
    std::vector<uint8_t> isPainted_;  // for each fragment, while strokes are being listed; otherwise all 0
};

}  // namespace bspwalk
