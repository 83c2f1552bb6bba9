#include "paint/model/live_plan.h"

#include <algorithm>

#include "paint/model/fans.h"
#include "plan/raise.h"

namespace bspwalk {

LivePlan::LivePlan(std::shared_ptr<const Plan> plan, const Box& bounds, KineticTree& kinetic) : plan_(std::move(plan)) {
    Progress unwatched;
    walls_ = std::make_shared<PaintModel>(*makePaintModel(raise(*plan_, kinetic.time(), {}, bounds), unwatched));
    walls_->fronts = {1};
    for (uint32_t segment = 0; segment < plan_->segments.size(); ++segment) {
        if (plan_->segments[segment].moves()) movers_.push_back(segment);
    }
    update(kinetic);
}

void LivePlan::update(KineticTree& kinetic) {
    noteMovers(kinetic.time());
    time_ = kinetic.time();
    std::vector<uint32_t> changed = kinetic.refresh(tree_);
    nodesRewritten_ = changed.size();
    makeRoom();
    for (const uint32_t node : changed) raiseNode(node);
    for (const uint32_t node : changed) needsRefit_[node] = true;
    for (const uint32_t node : changed) {
        for (uint32_t above = parents_[node]; above != kNoNode && !needsRefit_[above]; above = parents_[above]) {
            needsRefit_[above] = true;
        }
    }
    refit(0);
    walls_->nodes[0].frontFragments = walls_->nodes[1].fragments();
    fitBox(*walls_, 0);
    noteChangedVertices(std::move(changed));
    statistics_ = {tree_.segments, tree_.segments, kinetic.counts().nodes, walls_->nodes[1].fragments(),
                   heights_[0],    tree_.seconds};
}

void LivePlan::noteMovers(double time) {
    const Scene& scene = walls_->scene();
    walls_->disturbed.clear();
    for (const uint32_t mover : movers_) {
        const FlightPlan& keys = plan_->segments[mover].keys;
        if (endsAt(keys, time_) == endsAt(keys, time)) continue;
        Box box = boundsOf(endsAt(keys, time_));
        box.add(boundsOf(endsAt(keys, time)));
        box.high.z = scene.surfaces[mover + 1].box.size().z;
        walls_->disturbed.push_back({scene.frame.toScene(box.low), scene.frame.toScene(box.high)});
    }
}

// With some to spare, since growing costs an upload of every vertex.
void LivePlan::makeRoom() {
    if (tree_.nodes.size() <= parents_.size()) return;
    const size_t room = tree_.nodes.size() + tree_.nodes.size() / 16 + 64;
    parents_.resize(room, kNoNode);
    heights_.resize(room);
    needsRefit_.resize(room);
    walls_->nodes.resize(room + 1);
    walls_->fronts.resize(room + 1);
    walls_->fans.resize(room + 1);
    walls_->places.resize(4 * (room + 1));
    walls_->looks.resize(4 * (room + 1));
}

void LivePlan::raiseNode(uint32_t node) {
    const PlanNode& cut = tree_.nodes[node];
    const Scene& scene = walls_->scene();
    const Plane plane = scene.frame.toScene(Plane{Vec3(cut.normal, 0), cut.offset});
    walls_->nodes[node + 1] = {.plane = {plane.normal, plane.offset},
                               .back = cut.back + 1,
                               .firstFragment = node + 1,
                               .ownFragments = cut.fragmentCount};
    walls_->fronts[node + 1] = cut.front + 1;
    for (const uint32_t child : {cut.front, cut.back}) {
        if (child != kNoNode) parents_[child] = node;
    }
    if (cut.fragmentCount == 0) return;

    const auto& [segment, ends] = tree_.fragments[node];
    const Ends whole = endsAt(plan_->segments[segment].keys, time_);
    const double height = scene.surfaces[segment + 1].box.size().z;
    const auto corner = [&, &own = ends](int end, double z) { return scene.frame.toScene(Vec3(own[end], z)); };
    const auto upright = [&, &own = ends](int end) {
        return glm::distance(own[end], whole[end]) <= scene.tolerance ? EdgeKind::Crease : EdgeKind::Cut;
    };
    setRectangle(*walls_, node + 1,
                 {{corner(0, 0), corner(1, 0), corner(1, height), corner(0, height)},
                  {Vec3(glm::normalize(whole[1] - whole[0]), 0), Vec3(0, 0, 1)},
                  {EdgeKind::Crease, upright(1), EdgeKind::Crease, upright(0)}},
                 scene.materialOf(segment + 1));
}

// The height is logarithmic, so recursion is safe.
void LivePlan::refit(uint32_t node) {
    if (node == kNoNode || !needsRefit_[node]) return;
    needsRefit_[node] = false;
    WalkNode& walk = walls_->nodes[node + 1];
    heights_[node] = 1;
    for (const int side : {0, 1}) {
        const uint32_t child = tree_.nodes[node].child(side);
        refit(child);
        (side == 1 ? walk.frontFragments : walk.backFragments) =
            child == kNoNode ? 0 : walls_->nodes[child + 1].fragments();
        if (child != kNoNode) heights_[node] = std::max(heights_[node], heights_[child] + 1);
    }
    fitBox(*walls_, node + 1);
}

// An upload costs as much as some dozens of vertices do, so runs that are close together are joined.
void LivePlan::noteChangedVertices(std::vector<uint32_t> nodes) {
    constexpr uint32_t kWidestGap = 64;
    std::ranges::sort(nodes);
    auto& runs = walls_->changedVertices;
    runs.clear();
    for (const uint32_t node : nodes) {
        const uint32_t first = 4 * (node + 1);
        if (runs.empty() || first > runs.back().first + runs.back().second + kWidestGap) runs.emplace_back(first, 0);
        runs.back().second = first + 4 - runs.back().first;
    }
    ++walls_->revision;
}

Patches patchesOf(const PaintModel& walls, const Shot& shot) {
    constexpr double kPixelsOfMargin = 2;
    constexpr size_t kMaxPatches = 256;
    if (shot.style.outlines || shot.style.overdraw || walls.disturbed.size() > kMaxPatches) {
        return std::nullopt;
    }
    const Vec2 size(shot.viewport.width, shot.viewport.height);
    std::vector<PixelRange> patches;
    double area = 0;
    for (const Box& box : walls.disturbed) {
        Box seen;
        for (int corner = 0; corner < 8; ++corner) {
            const std::optional<Vec2> place = shot.camera.placeOf(box.corner(corner));
            if (!place) return std::nullopt;
            seen.add(Vec3((size + *place * size.y) / 2.0, 0));
        }
        const glm::ivec2 low = glm::clamp(Vec2(seen.low) - kPixelsOfMargin, Vec2(0), size);
        const glm::ivec2 high = glm::clamp(Vec2(seen.high) + kPixelsOfMargin + 1.0, Vec2(0), size);
        if (const PixelRange patch{low.x, low.y, high.x, high.y}; !patch.empty()) {
            area += patches.emplace_back(patch).area();
        }
    }
    return area < 0.25 * size.x * size.y ? Patches(std::move(patches)) : std::nullopt;
}

}  // namespace bspwalk
