#include "paint/frame_planner.h"

#include <algorithm>

namespace bspwalk {

FramePlan FramePlanner::plan(const Shot& shot) {
    displayed_.update(shot);
    const Projection projection(displayed_.model().scene(), shot.camera, shot.viewport, shot.cutaway.section);
    rankOverlays(projection);
    const PaintList& list =
        order_.find(displayed_.model(), projection, {shot.shading, shot.culling, displayed_.hidden(), probes_});
    displayed_.updateTints(shot.inspection, list.strokes);
    const size_t strokes = std::min<size_t>(list.strokes.size(), shot.inspection.strokesPainted.value_or(UINT32_MAX));
    placeOverlays(shot, list, strokes);
    return {projection, std::span(list.strokes).first(strokes), placed_, list.strokes.size(),
            list.coversPicture && strokes == list.strokes.size()};
}

// A cut's cell can show where none of its fragments do, so cuts get a walk of their own, which culls nothing. Each
// takes the rank of its node's nearest fragment, and so is painted just over those.
void FramePlanner::rankOverlays(const Projection& projection) {
    const Overlays& overlays = displayed_.overlays();
    if (rankedRevision_ != displayed_.revisions().overlays) {
        rankedRevision_ = displayed_.revisions().overlays;
        overlaysByNode_.clear();
        for (uint32_t i = 0; i < overlays.all.size(); ++i) {
            if (overlays.all[i].node != kNoNode) overlaysByNode_.emplace_back(overlays.all[i].node, i);
        }
        std::ranges::sort(overlaysByNode_);
    }
    probes_.clear();
    probedOverlays_.clear();
    if (overlaysByNode_.empty()) return;
    const TreeIndex& index = displayed_.index();
    struct Visit {
        uint32_t node;
        uint32_t rank;
        bool entering;
    };
    for (std::vector<Visit> stack{{0, 0, true}}; !stack.empty();) {
        const auto [at, rank, entering] = stack.back();
        stack.pop_back();
        auto overlay = std::ranges::lower_bound(overlaysByNode_, std::pair(at, 0U));
        if (overlay == overlaysByNode_.end() || !index.isWithin(overlay->first, at)) continue;
        for (; !entering && overlay != overlaysByNode_.end() && overlay->first == at; ++overlay) {
            probes_.push_back({rank, overlays.ringOf(overlays.all[overlay->second])});
            probedOverlays_.push_back(overlay->second);
        }
        if (!entering) continue;
        const WalkNode& node = displayed_.model().nodes[at];
        const bool inFront = projection.seesFrontOf(node.plane);
        const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
        const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
        if (farCount > 0) stack.push_back({inFront ? node.back : at + 1, rank + nearCount + node.ownFragments, true});
        stack.push_back({at, rank + nearCount, false});
        if (nearCount > 0) stack.push_back({inFront ? at + 1 : node.back, rank, true});
    }
}

void FramePlanner::placeOverlays(const Shot& shot, const PaintList& list, size_t strokes) {
    const std::vector<Overlay>& overlays = displayed_.overlays().all;
    placed_.clear();
    const auto addAll = [&](Overlay::Layer layer, size_t after) {
        for (uint32_t i = 0; i < overlays.size(); ++i) {
            if (overlays[i].layer == layer && overlays[i].node == kNoNode) placed_.push_back({i, uint32_t(after)});
        }
    };
    // All that a section leaves is behind its plane, so the caps are nearest or farthest of everything.
    const std::optional<Plane>& section = shot.cutaway.section;
    const bool capsAreNearest =
        section && (shot.camera.orthographic ? glm::dot(section->normal, shot.camera.ahead()) < 0
                                             : section->signedDistance(shot.camera.eye) > 0);
    if (!capsAreNearest) addAll(Overlay::Layer::Cap, 0);
    size_t after = 0;
    for (size_t i = probes_.size(); i-- > 0;) {
        while (after < list.strokes.size() && list.strokes[after].rank >= probes_[i].rank) ++after;
        if (after <= strokes && list.probeShows[i] != 0 &&
            overlays[probedOverlays_[i]].layer == Overlay::Layer::InPlace) {
            placed_.push_back({probedOverlays_[i], uint32_t(after)});
        }
    }
    if (capsAreNearest) addAll(Overlay::Layer::Cap, strokes);
    for (size_t i = probes_.size(); i-- > 0;) {
        if (overlays[probedOverlays_[i]].layer == Overlay::Layer::XRay)
            placed_.push_back({probedOverlays_[i], uint32_t(strokes)});
    }
    addAll(Overlay::Layer::XRay, strokes);
}

}  // namespace bspwalk
