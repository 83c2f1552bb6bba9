#include "paint/frame_planner.h"

#include <algorithm>

#include "base/assertion.h"
#include "base/stopwatch.h"
#include "paint/inspect/colouring.h"
#include "paint/visibility/tangle_items.h"

namespace bspwalk {
namespace {

// Returns whether both ends are beyond one side of the picture.
bool isOffScreen(const Stroke& stroke, const Projection& view) {
    const auto outcodeOf = [&](const glm::vec3& point) {
        const glm::vec3 offset = point - view.eye;
        const float w = glm::dot(view.divisor, glm::vec4(offset, 1));
        const glm::vec2 place(glm::dot(offset, view.across), glm::dot(offset, view.upward));
        const glm::vec2 edge = 0.51F * glm::vec2(view.width, view.height) * w;
        return unsigned{place.x > edge.x} | unsigned{place.x < -edge.x} << 1U | unsigned{place.y > edge.y} << 2U |
               unsigned{place.y < -edge.y} << 3U;
    };
    return (outcodeOf(stroke.from) & outcodeOf(stroke.to)) != 0;
}

}  // namespace

void FramePlanner::markPainted(const FramePlan& plan, uint8_t mark) {
    if (plan.overlays->strokes.empty()) return;
    isPainted_.resize(plan.whole->fans.size());
    for (size_t i = 0; i < plan.items.size(); ++i) {
        const uint32_t first = plan.items[i].fragment;
        if (first >= isPainted_.size()) continue;
        std::fill_n(&isPainted_[first], plan.clusters.empty() ? 1 : plan.clusters[i].fragments, mark);
    }
}

void FramePlanner::arrangeTriangles(FramePlan& plan, const WalkSettings& settings, const SunlitFans* sunlit) {
    plan.overlayIndices.clear();
    plan.strokes.clear();
    plan.passes.clear();
    const std::span<const DrawItem> items = plan.items;
    markPainted(plan, 1);
    size_t painted = 0;
    const auto addPassUpTo = [&](size_t end) {
        if (plan.batches.ringPlace()) {
            sorter_.add(painted, end, plan.batches);
        } else {
            plan.batches.add(plan.posed(), items.subspan(painted, end - painted), plan.shot.style.shading,
                             {sunlit, &plan.projection});
        }
        const FramePlan::Pass last = plan.passes.empty() ? FramePlan::Pass{} : plan.passes.back();
        plan.passes.push_back({plan.batches.runs().size(), last.endOverlayIndex, last.endStroke});
        painted = end;
    };
    for (const auto& [overlay, after] : plan.placedOverlays) {
        BSPWALK_ASSERT(after >= painted && after <= items.size());
        const Overlay& own = plan.overlays->all[overlay];
        const size_t strokesBefore = plan.strokes.size();
        for (uint32_t i = own.firstStroke; i < own.firstStroke + own.strokeCount; ++i) {
            const Stroke& stroke = plan.overlays->strokes[i];
            const bool isHidden =
                stroke.fragment != kNoNode && (isPainted_[stroke.fragment] == 0 || settings.isHidden(stroke.fragment));
            if (!isHidden && !isOffScreen(stroke, plan.projection)) plan.strokes.push_back(i);
        }
        if (own.vertexCount == 0 && plan.strokes.size() == strokesBefore) continue;
        if (after > painted || plan.passes.empty()) addPassUpTo(after);
        for (uint32_t vertex = own.firstVertex + 2; vertex < own.firstVertex + own.vertexCount; ++vertex) {
            std::array triangle{own.firstVertex, vertex - 1, vertex};
            if (plan.shot.viewport.firstVertexProvokes) triangle = {vertex, own.firstVertex, vertex - 1};
            plan.overlayIndices.insert(plan.overlayIndices.end(), triangle.begin(), triangle.end());
        }
        plan.passes.back().endOverlayIndex = plan.overlayIndices.size();
        plan.passes.back().endStroke = plan.strokes.size();
    }
    addPassUpTo(items.size());
    markPainted(plan, 0);
    if (!plan.ghost.empty()) plan.batches.add(plan.posed(), plan.ghost, Shading::Flat);
}

// The more layers there are, the fainter each is, so that the ghost is neither lost nor a fog.
void FramePlanner::findGhost(const DisplayedTree& tree, FramePlan& plan) {
    plan.ghost.clear();
    if (!plan.shot.style.showsCulled || isMeasurement(plan.shot.style.shading) || plan.shot.style.overdraw) return;
    std::vector<uint8_t> leftOut(tree.hiddenByUser().begin(), tree.hiddenByUser().end());
    leftOut.resize(plan.whole->fans.size());
    for (const DrawItem& item : tree.frozenItems() != nullptr ? *tree.frozenItems() : plan.items) {
        if (item.fragment < leftOut.size()) leftOut[item.fragment] = 1;
    }
    plan.ghost = PaintOrder().find(*plan.model, plan.projection, {.culling = {.mask = false}, .hidden = leftOut}).items;
    plan.ghostOpacity = std::clamp(0.9F / std::pow(float(leftOut.size()), 0.25F), 0.03F, 0.25F);
}

WalkSettings FramePlanner::settingsOf(const DisplayedTree& tree, const Shot& shot, const Patches& patches) const {
    return {shot.style.shading,
            shot.culling,
            tree.hidden(),
            probes_,
            patches ? &*patches : nullptr,
            shot.leavesOutBacks(tree.whole()->scene()),
            tree.hiddenInTail(),
            SortTables::fit(*tree.model(), shot.viewport.largestSortTable)};
}

const PaintList& FramePlanner::list(const DisplayedTree& tree, const Shot& shot, const Patches& patches) {
    projection_ = Projection(tree.whole()->scene(), shot.camera, shot.viewport, shot.cutaway);
    rankOverlays(tree, projection_);
    const WalkSettings settings = settingsOf(tree, shot, patches);
    const DynamicNodes* dynamicNodes = tree.dynamicNodes().get();
    return shot.isClustered() ? clusterOrder_.find(tree.model(), dynamicNodes, projection_, settings)
                              : order_.find({*tree.model(), dynamicNodes}, projection_, settings);
}

FramePlan FramePlanner::plan(const DisplayedTree& tree, const Shot& shot, FramePlan spent, const Patches& patches,
                             const SunlitFans* sunlit) {
    const Stopwatch stopwatch;
    FramePlan plan = std::move(spent);
    plan.shot = shot;
    plan.whole = tree.whole();
    plan.model = tree.model();
    plan.dynamicNodes = tree.dynamicNodes();
    plan.overlays = tree.overlays();
    plan.tints = tree.tints();
    plan.objects = tree.objects();
    plan.looks = tree.looks();
    plan.hidden = tree.hiddenFragments();

    const PaintList& found = list(tree, shot, patches);
    plan.projection = projection_;
    // The order that is watched is the frozen eye's, if there is one. What that has yet to paint is hidden already.
    const std::vector<DrawItem>* frozen = tree.frozenItems();
    const std::vector<DrawItem>& watched = frozen != nullptr ? *frozen : found.items;
    if (shot.style.colouring == FragmentColouring::PaintOrder) {
        plan.tints = std::make_shared<const std::vector<Bytes4>>(
            tintFragments(*plan.whole->tree, tree.index(), shot.style.colouring, shot.inspection, watched));
    }
    plan.fragmentsWanted = watched.size();
    for (const Cluster& cluster : found.clusters) plan.fragmentsWanted += cluster.fragments - 1;
    const size_t items = std::min<size_t>(
        found.items.size(), frozen != nullptr ? UINT32_MAX : shot.inspection.itemsPainted.value_or(UINT32_MAX));
    plan.items.assign(found.items.begin(), found.items.begin() + ptrdiff_t(items));
    plan.clusters = found.clusters;
    plan.gaps = found.gaps;
    if (items < found.items.size()) plan.gaps = {kAllPixels};
    placeOverlays(found, plan);
    findGhost(tree, plan);

    const WalkSettings settings = settingsOf(tree, shot, patches);
    plan.batches.clear(shot.viewport.firstVertexProvokes);
    if (shot.isClustered()) {
        sorter_.beginFrame(tree, projection_, settings, found, plan.batches);
    } else {
        sortTangles(plan.posed(), shot.camera, Sorted::Glass, plan.items);
    }
    arrangeTriangles(plan, settings, sunlit);
    plan.subtreesSorted = shot.isClustered() ? sorter_.subtreesSorted() : 0;
    plan.milliseconds = stopwatch.milliseconds();
    return plan;
}

// A cut's cell can show where none of its fragments do, so cuts get a walk of their own, which culls nothing. Each
// takes the rank of its node's nearest fragment, and so is painted just over those.
void FramePlanner::rankOverlays(const DisplayedTree& tree, const Projection& projection) {
    const Overlays& overlays = *tree.overlays();
    if (ranked_ != tree.overlays()) {
        ranked_ = tree.overlays();
        overlaysByNode_.clear();
        for (uint32_t i = 0; i < overlays.all.size(); ++i) {
            if (overlays.all[i].node != kNoNode) overlaysByNode_.emplace_back(overlays.all[i].node, i);
        }
        std::ranges::sort(overlaysByNode_);
    }
    probes_.clear();
    probedOverlays_.clear();
    if (overlaysByNode_.empty()) return;
    const TreeIndex& index = tree.index();
    struct Visit {
        uint32_t node;
        uint32_t rank;
        bool entering;
    };
    const PosedModel model(*tree.model(), tree.dynamicNodes().get());
    for (std::vector<Visit> stack{{model.root(), 0, true}}; !stack.empty();) {
        const auto [walked, rank, entering] = stack.back();
        stack.pop_back();
        const uint32_t at = model.originOf(walked);
        auto overlay = std::ranges::lower_bound(overlaysByNode_, std::pair(at, 0U));
        if (overlay == overlaysByNode_.end() || !index.isWithin(overlay->first, at)) continue;
        for (; !entering && overlay != overlaysByNode_.end() && overlay->first == at; ++overlay) {
            probes_.push_back({rank, overlays.ringOf(overlays.all[overlay->second])});
            probedOverlays_.push_back(overlay->second);
        }
        if (!entering) continue;
        const WalkNode& node = model.node(walked);
        const uint32_t front = model.frontOf(walked);
        const bool inFront = projection.seesFrontOf(node.plane);
        const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
        const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
        if (farCount > 0) stack.push_back({inFront ? node.back : front, rank + nearCount + node.ownFragments, true});
        stack.push_back({walked, rank + nearCount, false});
        if (nearCount > 0) stack.push_back({inFront ? front : node.back, rank, true});
    }
}

void FramePlanner::placeOverlays(const PaintList& list, FramePlan& plan) const {
    const Shot& shot = plan.shot;
    const size_t items = plan.items.size();
    std::vector<FramePlan::PlacedOverlay>& placed = plan.placedOverlays;
    const std::vector<Overlay>& overlays = plan.overlays->all;
    placed.clear();
    // All that a cutaway leaves is behind each of its planes, so their caps are nearest or farthest of everything.
    const std::vector<Plane> cutters = shot.cutaway.planes(plan.whole->scene());
    const auto addAll = [&](Overlay::Layer layer, bool nearest) {
        for (uint32_t i = 0; i < overlays.size(); ++i) {
            if (overlays[i].layer != layer || overlays[i].node != kNoNode) continue;
            const Plane* cutter = layer == Overlay::Layer::Cap ? &cutters[overlays[i].cutter] : nullptr;
            const bool isNearest =
                cutter == nullptr || (shot.camera.orthographic ? glm::dot(cutter->normal, shot.camera.ahead()) < 0
                                                               : cutter->signedDistance(shot.camera.eye) > 0);
            if (isNearest == nearest) placed.push_back({i, nearest ? uint32_t(items) : 0});
        }
    };
    addAll(Overlay::Layer::Cap, false);
    if (shot.style.shading == Shading::Sunlight) return addAll(Overlay::Layer::Cap, true);
    size_t after = 0;
    for (size_t i = probes_.size(); i-- > 0;) {
        while (after < list.items.size() && list.items[after].rank >= probes_[i].rank) ++after;
        if (after <= items && list.probeShows[i] != 0 &&
            overlays[probedOverlays_[i]].layer == Overlay::Layer::InPlace) {
            placed.push_back({probedOverlays_[i], uint32_t(after)});
        }
    }
    addAll(Overlay::Layer::Cap, true);
    for (size_t i = probes_.size(); i-- > 0;) {
        if (overlays[probedOverlays_[i]].layer == Overlay::Layer::XRay) {
            placed.push_back({probedOverlays_[i], uint32_t(items)});
        }
    }
    addAll(Overlay::Layer::XRay, true);
}

}  // namespace bspwalk
