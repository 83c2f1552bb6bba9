#include "paint/frame_planner.h"

#include <algorithm>

namespace bspwalk {

FramePlan FramePlanner::plan(const Shot& shot) {
    markup_.update(shot);
    const Projection projection(markup_.model().scene(), shot.camera, shot.viewport, shot.cutaway.section);
    rankVeils(projection);
    const PaintList& list =
        order_.find(markup_.model(), projection, {shot.shading, shot.culling, markup_.hidden(), probes_});
    markup_.updateTints(shot.inspection, list.strokes);
    const size_t strokes = std::min<size_t>(list.strokes.size(), shot.inspection.strokesPainted.value_or(UINT32_MAX));
    placeVeils(shot, list, strokes);
    return {projection, std::span(list.strokes).first(strokes), placed_, list.strokes.size(),
            list.coversPicture && strokes == list.strokes.size()};
}

// A cut's cell can show where none of its fragments do, so cuts get a walk of their own, which culls nothing. Each
// takes the rank of its node's nearest fragment, and so is painted just over those.
void FramePlanner::rankVeils(const Projection& projection) {
    const Veils& veils = markup_.veils();
    if (rankedRevision_ != markup_.revisions().veils) {
        rankedRevision_ = markup_.revisions().veils;
        veilsByNode_.clear();
        for (uint32_t i = 0; i < veils.all.size(); ++i) {
            if (veils.all[i].node != kNoNode) veilsByNode_.emplace_back(veils.all[i].node, i);
        }
        std::ranges::sort(veilsByNode_);
    }
    probes_.clear();
    probedVeils_.clear();
    if (veilsByNode_.empty()) return;
    const TreeIndex& index = markup_.index();
    struct Visit {
        uint32_t node;
        uint32_t rank;
        bool entering;
    };
    for (std::vector<Visit> stack{{0, 0, true}}; !stack.empty();) {
        const auto [at, rank, entering] = stack.back();
        stack.pop_back();
        auto veil = std::ranges::lower_bound(veilsByNode_, std::pair(at, 0U));
        if (veil == veilsByNode_.end() || !index.isWithin(veil->first, at)) continue;
        for (; !entering && veil != veilsByNode_.end() && veil->first == at; ++veil) {
            probes_.push_back({rank, veils.ringOf(veils.all[veil->second])});
            probedVeils_.push_back(veil->second);
        }
        if (!entering) continue;
        const WalkNode& node = markup_.model().nodes[at];
        const bool inFront = projection.seesFrontOf(node.plane);
        const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
        const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
        if (farCount > 0) stack.push_back({inFront ? node.back : at + 1, rank + nearCount + node.ownFragments, true});
        stack.push_back({at, rank + nearCount, false});
        if (nearCount > 0) stack.push_back({inFront ? at + 1 : node.back, rank, true});
    }
}

void FramePlanner::placeVeils(const Shot& shot, const PaintList& list, size_t strokes) {
    const std::vector<Veil>& veils = markup_.veils().all;
    placed_.clear();
    const auto addAll = [&](Veil::Layer layer, size_t after) {
        for (uint32_t i = 0; i < veils.size(); ++i) {
            if (veils[i].layer == layer && veils[i].node == kNoNode) placed_.push_back({i, uint32_t(after)});
        }
    };
    // All that a section leaves is behind its plane, so the caps are nearest or farthest of everything.
    const std::optional<Plane>& section = shot.cutaway.section;
    const bool capsAreNearest =
        section && (shot.camera.orthographic ? glm::dot(section->normal, shot.camera.ahead()) < 0
                                             : section->signedDistance(shot.camera.eye) > 0);
    if (!capsAreNearest) addAll(Veil::Layer::Cap, 0);
    size_t after = 0;
    for (size_t i = probes_.size(); i-- > 0;) {
        while (after < list.strokes.size() && list.strokes[after].rank >= probes_[i].rank) ++after;
        if (after <= strokes && list.probeShows[i] != 0 && veils[probedVeils_[i]].layer == Veil::Layer::InPlace) {
            placed_.push_back({probedVeils_[i], uint32_t(after)});
        }
    }
    if (capsAreNearest) addAll(Veil::Layer::Cap, strokes);
    for (size_t i = probes_.size(); i-- > 0;) {
        if (veils[probedVeils_[i]].layer == Veil::Layer::XRay) placed_.push_back({probedVeils_[i], uint32_t(strokes)});
    }
    addAll(Veil::Layer::XRay, strokes);
}

}  // namespace bspwalk
